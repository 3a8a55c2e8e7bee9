export { unsupportedPart } from './field-kind.ts';
export {
  findField,
  flatten,
  type FieldOption,
  type FieldProblem,
  type FormField,
  type Lookup,
} from './field.ts';
export { FormObserver, type FormListener, type FormState } from './form-observer.ts';
/** @public `@porthole/react` only passes it on. */
export type { FormChange } from './form-observer.ts';
export type { LoadSchema, LoadSchemaOptions } from './load-schema.ts';
export { filterOptions, indexOfValue, valueLabel } from './options.ts';
export { isBlank, isRecord, SECRET_MASK } from './values.ts';
