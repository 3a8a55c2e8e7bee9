import type { FormValues, LookupError } from '@porthole/protocol';
import { dependantsIn, lookupKey, waitsFor } from './dependencies.ts';
import type { FormField, Lookup } from './field.ts';
import { toLookupError } from './load-schema.ts';
import { NO_OPTIONS, optionsOf } from './options.ts';

/** Remembers which values the schema was asked and answered for, and so what each look-up shows. */
export class LookupLedger {
  #asked: FormValues | undefined;
  #answered: FormValues | undefined;
  #refreshing = false;
  #failure: LookupError | undefined;

  asking(values: FormValues, refresh: boolean): void {
    this.#asked = values;
    this.#refreshing = refresh;
    this.#failure = undefined;
  }

  answered(): void {
    this.#answered = this.#asked;
    this.#refreshing = false;
  }

  failed(cause: unknown): void {
    this.#failure = toLookupError(cause);
  }

  /** The backend itself has changed, so no answer holds. */
  forget(): void {
    this.#answered = undefined;
  }

  /** Whether a look-up can run that the last request did not cover. */
  isBehind(root: FormField): boolean {
    return dependantsIn(root).some(
      (field) => !waitsFor(field, root).length && !covers(this.#asked, field, root),
    );
  }

  lookupFor(field: FormField, root: FormField): Lookup {
    const blank = { waitsFor: waitsFor(field, root), options: NO_OPTIONS, truncated: false };
    if (blank.waitsFor.length) return { ...blank, status: 'waiting' };
    const isAnswered = covers(this.#answered, field, root);
    const options = isAnswered ? optionsOf(field.schema) : NO_OPTIONS;
    const truncated = isAnswered && field.schema['x-truncated'] === true;
    const known = { ...blank, options, truncated };
    if (!isAnswered || this.#refreshing) {
      return { ...known, status: this.#failure ? 'failed' : 'loading', error: this.#failure };
    }
    // Superset reports a failed look-up as a `warning` at the root.
    const { warning } = root.schema;
    const general =
      typeof warning === 'string' && !options.length
        ? { code: 'warning', message: warning }
        : undefined;
    const error = field.schema['x-error'] ?? general;
    if (error) return { ...known, status: 'failed', error };
    return { ...known, status: options.length ? 'ready' : 'empty' };
  }
}

function covers(sent: FormValues | undefined, field: FormField, root: FormField): boolean {
  return (
    sent !== undefined && lookupKey(field, sent) === lookupKey(field, root.value as FormValues)
  );
}
