import type { FieldIssue, FormValues } from '@porthole/protocol';
import { flatten, type FieldPath, type FormField } from './field.ts';
import { getAt, isSame } from './values.ts';

/** Steps that name no field are skipped: Pydantic puts a union's tag into the path. */
function locate(root: FormField, path: FieldPath): FormField {
  let field = root;
  for (const key of path) {
    field = field.children.find((child) => String(child.path.at(-1)) === String(key)) ?? field;
  }
  return field;
}

/** Decides which problems the user sees: none about a field they have yet to finish. */
export class ShownErrors {
  readonly #touched = new Set<string>();
  #showsAll = false;
  #issues: readonly FieldIssue[] = [];
  #refused: FormValues = {};

  touch(path: FieldPath): void {
    this.#touched.add(path.join('.'));
  }

  showAll(): void {
    this.#showsAll = true;
  }

  /** The fields at and below `path` are new to the user. */
  reset(path: FieldPath = []): void {
    const prefix = path.map((key) => `${key}.`).join('');
    for (const name of this.#touched) if (`${name}.`.startsWith(prefix)) this.#touched.delete(name);
    this.#showsAll = false;
  }

  /** Each issue stands until its field no longer has the value in `refused`. */
  setIssues(issues: readonly FieldIssue[], refused: FormValues): void {
    this.#issues = issues;
    this.#refused = refused;
  }

  /** Sets `error` on the fields of a fresh tree. */
  mark(root: FormField, typing: string | undefined): void {
    const fields = flatten(root);
    for (const { lookup } of fields) {
      const blamed = lookup?.error?.field && locate(root, lookup.error.field.split('.'));
      if (blamed && blamed !== root && blamed.name !== typing && !blamed.lookup?.error) {
        blamed.error = { code: 'backend', detail: lookup.error?.message };
      }
    }
    const messages = new Map<FormField, string[]>();
    for (const { loc, msg } of this.#issues) {
      const found = locate(root, loc);
      const field = found.kind === 'constant' ? root : found;
      if (!isSame(field.value, getAt(this.#refused, field.path))) continue;
      const text = field === root && loc.length ? `${loc.join('.')}: ${msg}` : msg;
      messages.set(field, [...(messages.get(field) ?? []), text]);
    }
    for (const [field, texts] of messages)
      field.error = { code: 'backend', detail: texts.join(' ') };
    for (const field of fields) {
      const { name, problem, lookup } = field;
      // A choice that its parent cleared is yet to be made again.
      if (lookup?.status === 'waiting' || lookup?.status === 'loading') this.#touched.delete(name);
      const isUrgent = problem?.code === 'secretAgain' || problem?.code === 'enum';
      const isDue = this.#showsAll || isUrgent || this.#touched.has(name);
      if (problem && isDue && name !== typing) field.error ??= problem;
    }
  }
}
