import type { FormSchema, FormValues } from '@porthole/protocol';
import { emptyValue, withDefaults } from './defaults.ts';
import { clearDependants } from './dependencies.ts';
import { describeForm } from './describe-form.ts';
import { findField, flatten, type FieldPath, type FormField, type Lookup } from './field.ts';
import { SavedSecrets } from './saved-secrets.ts';
import { getAt, isBlank, isRecord, isSame, setAt } from './values.ts';

/** A form's values, and the rules by which one edit changes others. No I/O. */
export class FormModel {
  schema: FormSchema | undefined;
  /** Without the text that is being typed. Only these may be sent. */
  committed: FormValues;
  draft: { path: FieldPath; value: unknown } | undefined;
  readonly #picked = new Map<string, number>();
  #secrets: SavedSecrets | undefined;

  constructor(values: FormValues) {
    this.committed = values;
  }

  get values(): FormValues {
    const { committed, draft } = this;
    return draft ? setAt(committed, draft.path, draft.value) : committed;
  }

  readonly describe = (values: FormValues, lookups?: Map<string, Lookup>): FormField => {
    const root = describeForm(this.schema ?? {}, values, { picked: this.#picked, lookups });
    for (const field of flatten(root)) {
      if (isBlank(field.value) && this.#secrets?.isWithheld(field.name)) {
        field.problem = { code: 'secretAgain' };
      }
    }
    return root;
  };

  /** Starts again from values that the host gave. */
  reset(values: FormValues): void {
    this.draft = undefined;
    this.#picked.clear();
    this.#secrets = undefined;
    this.committed = values;
    if (!this.schema) return;
    this.committed = withDefaults(this.describe, values, () => true);
    this.#secrets = new SavedSecrets(this.describe(this.committed));
  }

  /** Fields that the new schema adds get their defaults; those it drops lose their values. */
  adopt(schema: FormSchema): void {
    const before = this.schema && this.describe(this.committed);
    this.schema = schema;
    if (!before) return this.reset(this.committed);
    const kept = new Set(this.describe(this.committed).children.map(({ name }) => name));
    for (const { name, path } of before.children) {
      if (!kept.has(name)) this.committed = setAt(this.committed, path, undefined);
    }
    const defaults = new Map(flatten(before).map((field) => [field.name, field.schema.default]));
    this.committed = withDefaults(
      this.describe,
      this.committed,
      (field) =>
        !defaults.has(field.name) || !isSame(defaults.get(field.name), field.schema.default),
    );
  }

  commit(): void {
    const { draft } = this;
    this.draft = undefined;
    if (draft) this.set(draft.path, draft.value);
  }

  set(path: FieldPath, value: unknown): void {
    const before = this.describe(this.committed);
    const known = new Set(flatten(before).map(({ name }) => name));
    const wasUnused = (field: FormField): boolean => {
      const parent = field.path.slice(0, -1);
      return !known.has(field.name) || isBlank(getAt(this.committed, parent));
    };
    const edited = isBlank(value) ? this.#clear(before, path) : setAt(this.committed, path, value);
    const name = path.join('.');
    // Items may have moved, so picks by position no longer hold.
    for (const key of this.#picked.keys()) if (key.startsWith(`${name}.`)) this.#picked.delete(key);
    this.#settle(before, edited, path, (field) => field.name !== name && wasUnused(field));
  }

  /** Only plain values that both variants have, such as a username, are carried over. */
  selectVariant(path: FieldPath, index: number | undefined): void {
    const name = path.join('.');
    const before = this.describe(this.committed);
    const union = findField(before, name);
    if (union?.kind !== 'union' || union.variant === index) return;
    if (index === undefined) {
      this.#picked.delete(name);
      return this.set(path, undefined);
    }
    this.#picked.set(name, index);
    let edited = setAt(this.committed, path, undefined);
    for (const field of findField(this.describe(edited), name)?.children ?? []) {
      const former = union.children.find((child) => child.name === field.name);
      const isPlain = former?.kind === field.kind && !former.secret && !field.secret;
      if (isPlain && /^(text|number|boolean)$/.test(field.kind)) {
        edited = setAt(edited, field.path, former.value);
      }
    }
    const isInside = (field: FormField): boolean =>
      field.path.length > path.length && path.every((key, at) => field.path[at] === key);
    this.#settle(before, edited, path, isInside);
  }

  /** The user left this field. */
  leave(path: FieldPath): void {
    const field = findField(this.describe(this.committed), path.join('.'));
    if (field && !field.required) this.#secrets?.dismiss(field.name);
  }

  #clear(root: FormField, path: FieldPath): FormValues {
    const field = findField(root, path.join('.'));
    const parent = findField(root, path.slice(0, -1).join('.'));
    // A map's entry exists by its key, which must outlast an empty value.
    if (parent?.kind === 'map') return setAt(this.committed, path, '');
    const cleared = setAt(this.committed, path, field && emptyValue(field));
    if (!parent || parent.required || parent.removable || parent.kind === 'union') return cleared;
    const rest = getAt(cleared, parent.path);
    const isUnused =
      (isRecord(rest) || parent.kind === 'tuple') && Object.values(rest ?? {}).every(isBlank);
    return isUnused ? setAt(cleared, parent.path, emptyValue(parent)) : cleared;
  }

  #settle(
    before: FormField,
    edited: FormValues,
    path: FieldPath,
    isNew: (field: FormField) => boolean,
  ): void {
    const filled = withDefaults(this.describe, edited, isNew);
    const guarded = this.#secrets?.guard(filled, path) ?? filled;
    const former = this.#secrets?.withSecretsOf(guarded, this.committed) ?? this.committed;
    this.committed = clearDependants(before, former, guarded);
  }
}
