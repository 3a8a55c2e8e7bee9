import type { FieldIssue, FormValues } from '@porthole/protocol';
import { useEffect, type FormEvent, type ReactElement, type ReactNode } from 'react';
import { useByValue } from '../hooks/use-by-value.ts';
import type { StringOverrides } from '../strings/index.ts';
import { WidgetRoot, type Theme } from '../ui/index.ts';
import { FormFields } from './form-fields.tsx';
import type { FormRenderer } from './json-forms-scope.tsx';
import {
  useDynamicForm,
  type UseDynamicFormResult,
  type UseDynamicFormOptions,
} from './use-dynamic-form.ts';

interface ViewProps {
  /** Called with valid values. Without it there is no `<form>`, so the fields fit into yours. */
  onSubmit?: ((values: FormValues) => void) | undefined;
  /** A backend's objections. Each shows beside its field until that changes. */
  errors?: FieldIssue[] | undefined;
  /** JSON Forms renderers. Ours have rank 1, and lose a tie. */
  renderers?: FormRenderer[] | undefined;
  strings?: StringOverrides | undefined;
  theme?: Theme | undefined;
  disabled?: boolean | undefined;
  className?: string | undefined;
  /** Drawn above the fields, inside the `<form>`. */
  header?: ReactNode;
  /** Drawn below the fields, such as a submit button. */
  children?: ReactNode;
}

export type DynamicFormProps = ViewProps &
  ((UseDynamicFormOptions & { form?: undefined }) | { form: UseDynamicFormResult });

function FormView(props: ViewProps & { form: UseDynamicFormResult }): ReactElement {
  const { form, onSubmit, renderers, disabled = false } = props;
  const { setErrors } = form;
  const { errors } = useByValue({ errors: props.errors });
  useEffect(() => {
    if (!errors) return undefined;
    setErrors(errors);
    return () => setErrors([]);
  }, [errors, setErrors]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const values = disabled ? undefined : form.validate();
    if (values) onSubmit?.(values);
  }

  const content = (
    <>
      {props.header}
      <FormFields form={form} renderers={renderers} disabled={disabled} />
      {props.children}
    </>
  );
  return (
    <WidgetRoot theme={props.theme} strings={props.strings} className={props.className}>
      {onSubmit ? (
        <form className="ph-form" noValidate onSubmit={submit}>
          {content}
        </form>
      ) : (
        <div className="ph-form">{content}</div>
      )}
    </WidgetRoot>
  );
}

function OwnForm(props: ViewProps & UseDynamicFormOptions): ReactElement {
  return <FormView {...props} form={useDynamicForm(props)} />;
}

/** A form drawn from a JSON Schema that a backend fills in further as the user goes. */
export function DynamicForm(props: DynamicFormProps): ReactElement {
  return props.form ? <FormView {...props} form={props.form} /> : <OwnForm {...props} />;
}
