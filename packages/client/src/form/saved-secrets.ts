import type { FormValues } from '@porthole/protocol';
import { valueKey } from '../observer/value-key.ts';
import { flatten, type FieldPath, type FormField } from './field.ts';
import { getAt, isBlank, SECRET_MASK, setAt } from './values.ts';

/** Keeps a stored secret from being used for another address or user than it was saved with. */
export class SavedSecrets {
  readonly #credentials: string[];
  readonly #masked: FormField[];
  readonly #saved: string;
  /** Masks taken out of the values. They return if the change is undone. */
  readonly #withheld = new Set<string>();

  constructor(root: FormField) {
    this.#credentials = root.schema['x-credentials'] ?? [];
    this.#masked = flatten(root).filter(({ secret, value }) => secret && value === SECRET_MASK);
    this.#saved = this.#fingerprint(root.value as FormValues);
  }

  isWithheld(name: string): boolean {
    return this.#withheld.has(name);
  }

  /** The user has seen the request for an optional secret, and leaves it empty. */
  dismiss(name: string): void {
    this.#withheld.delete(name);
  }

  /** Withholds or returns the masks, after an edit at `edited`. */
  guard(values: FormValues, edited: FieldPath): FormValues {
    const isMoved = this.#fingerprint(values) !== this.#saved;
    let current = values;
    for (const { name, path, required } of this.#masked) {
      const value = getAt(values, path);
      if (
        value === SECRET_MASK ? isMoved : required && name === edited.join('.') && isBlank(value)
      ) {
        this.#withheld.add(name);
        current = setAt(current, path, undefined);
      } else if (!isBlank(value)) this.#withheld.delete(name);
      if (!isMoved && this.#withheld.delete(name)) current = setAt(current, path, SECRET_MASK);
    }
    return current;
  }

  /** Compared with this, a renewed password is no change, and so keeps the saved choices. */
  withSecretsOf(source: FormValues, values: FormValues): FormValues {
    return this.#masked.reduce(
      (result, { path }) => setAt(result, path, getAt(source, path)),
      values,
    );
  }

  #fingerprint(values: FormValues): string {
    let filled = values;
    for (const { path } of this.#masked) {
      if (isBlank(getAt(values, path))) filled = setAt(filled, path, SECRET_MASK);
    }
    return valueKey(this.#credentials.map((name) => getAt(filled, [name])));
  }
}
