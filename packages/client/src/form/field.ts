import type { FormSchema, LookupError } from '@porthole/protocol';

export type FieldPath = readonly (string | number)[];

export type FieldKind =
  | 'text'
  | 'number'
  | 'boolean'
  | 'choice'
  | 'choices'
  | 'object'
  | 'union'
  | 'array'
  | 'tuple'
  | 'map'
  | 'constant'
  | 'unsupported';

export interface FieldOption {
  value: unknown;
  label: string;
}

/** What is wrong with a value. The view turns the code into words. */
export interface FieldProblem {
  /** A JSON Schema keyword, `secretAgain`, or `backend`. */
  code: string;
  /** The keyword's value, or the backend's own message. */
  detail?: string;
}

/** The backend's answer to a search in a list that was cut short. */
export interface OptionSearch {
  text: string;
  status: 'loading' | 'ready' | 'failed';
  options: FieldOption[];
  truncated: boolean;
  error?: LookupError;
}

/** The state of a field whose options come from the backend. */
export interface Lookup {
  status: 'waiting' | 'loading' | 'ready' | 'empty' | 'failed';
  /** The labels of the fields to fill in first. */
  waitsFor: string[];
  options: FieldOption[];
  truncated: boolean;
  error?: LookupError | undefined;
  search?: OptionSearch | undefined;
}

/** One part of a form, with all that is needed to draw it. */
export interface FormField {
  kind: FieldKind;
  path: FieldPath;
  /** The dotted path, such as `auth.password`. Empty for the root. */
  name: string;
  label: string;
  /** With references, `allOf` and nullable `anyOf` resolved. */
  schema: FormSchema;
  value: unknown;
  /** It may not be left empty. */
  required: boolean;
  /** Its key must be there, if only with null. */
  expected: boolean;
  readOnly: boolean;
  secret: boolean;
  /** An object that the user adds and removes as a whole. */
  removable: boolean;
  children: FormField[];
  /** A choice's options, or a union's variants, whose values are their positions. */
  options: FieldOption[];
  /** The position of a union's current variant. */
  variant?: number | undefined;
  lookup?: Lookup | undefined;
  /** A value that is not among the options may be typed. */
  allowsCustom: boolean;
  /** Makes the form invalid, whether or not it is shown yet. */
  problem?: FieldProblem | undefined;
  /** What to show now. */
  error?: FieldProblem | undefined;
}

/** The field and all below it, parents first. */
export function flatten(field: FormField | undefined): FormField[] {
  return field ? [field, ...field.children.flatMap(flatten)] : [];
}

export function findField(root: FormField | undefined, name: string): FormField | undefined {
  return flatten(root).find((field) => field.name === name);
}
