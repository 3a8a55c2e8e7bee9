export { unsupportedPart } from './field-kind.ts';
export {
  findField,
  flatten,
  type FieldOption,
  type FieldPath,
  type FieldProblem,
  type FormField,
  type Lookup,
} from './field.ts';
export {
  FormObserver,
  type FormChange,
  type FormListener,
  type FormState,
} from './form-observer.ts';
export type { LoadSchema, LoadSchemaOptions } from './load-schema.ts';
export { filterOptions, indexOfValue, valueLabel } from './options.ts';
export { isBlank, isRecord, SECRET_MASK } from './values.ts';
