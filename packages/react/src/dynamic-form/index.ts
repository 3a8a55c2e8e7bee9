export { DynamicForm, type DynamicFormProps } from './dynamic-form.tsx';
export type { FormRenderer } from './json-forms-scope.tsx';
export type { FormStrings } from './strings.ts';
export {
  useDynamicForm,
  type UseDynamicFormResult,
  type UseDynamicFormOptions,
} from './use-dynamic-form.ts';
