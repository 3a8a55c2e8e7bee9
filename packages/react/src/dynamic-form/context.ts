import type { FormField } from '@porthole/client';
import { createContext, useContext, useId, type Context } from 'react';
import { problemText, useFormStrings, type FormStrings } from './strings.ts';
import type { UseDynamicFormResult } from './use-dynamic-form.ts';

interface FormScope {
  form: UseDynamicFormResult;
  disabled: boolean;
}

export const FormContext: Context<FormScope | undefined> = createContext<FormScope | undefined>(
  undefined,
);
export const FieldContext: Context<FormField | undefined> = createContext<FormField | undefined>(
  undefined,
);

export interface FieldScope extends FormScope {
  field: FormField;
  strings: FormStrings;
  id: string;
  label: string;
  description: string | undefined;
  error: string | undefined;
  /** Ties a control to the texts that `FieldNotes` draws. */
  aria: { 'aria-describedby': string; 'aria-invalid': true | undefined };
}

/** The field being drawn, with its texts translated. */
export function useField(): FieldScope {
  const scope = useContext(FormContext);
  const field = useContext(FieldContext);
  const strings = useFormStrings();
  const id = useId();
  if (!scope || !field) throw new Error('Form controls need a <DynamicForm> above them.');
  const translate = (text: string): string => strings['form.schemaText'](text, field.name);
  const { description } = field.schema;
  return {
    form: scope.form,
    disabled: scope.disabled || field.readOnly,
    field,
    strings,
    id,
    label: translate(field.label),
    description: description && translate(description),
    error: field.error && problemText(field.error, strings),
    aria: { 'aria-describedby': `${id}-notes`, 'aria-invalid': field.error && true },
  };
}
