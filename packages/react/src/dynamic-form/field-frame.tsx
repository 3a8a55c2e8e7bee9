import type { ReactElement, ReactNode } from 'react';
import { AlertIcon } from '../ui/index.ts';
import type { FieldScope } from './context.ts';

interface FrameProps {
  scope: FieldScope;
  /** A button at the end of the label's line. The keyboard reaches it after the control. */
  actions?: ReactNode;
  /** A line between the control and its description. */
  status?: ReactNode;
  children?: ReactNode;
}

export function ErrorText({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="ph-field-error" role="alert">
      <AlertIcon />
      <span>{children}</span>
    </p>
  );
}

export function FieldNotes({ scope, status }: FrameProps): ReactElement {
  const { id, error, description } = scope;
  return (
    <div id={`${id}-notes`} className="ph-field-notes">
      {description && <p className="ph-hint">{description}</p>}
      {error && <ErrorText>{error}</ErrorText>}
      {status}
    </div>
  );
}

/** A label, one control and its notes. */
export function FieldFrame({ scope, actions, status, children }: FrameProps): ReactElement {
  const { id, field, label, strings } = scope;
  const isOptional = !field.required && !field.readOnly && field.schema.default == null;
  return (
    <div className="ph-field" data-field={field.name}>
      <div className="ph-field-head">
        <label id={`${id}-label`} className="ph-label" htmlFor={id}>
          {label}
        </label>
        {isOptional && <span className="ph-field-optional">{strings['form.optional']}</span>}
      </div>
      {children}
      {actions}
      <FieldNotes scope={scope} status={status} />
    </div>
  );
}

/** A legend over several fields. The root has none: its title is the host's to show. */
export function GroupFrame({ scope, children }: FrameProps): ReactElement {
  const { field, label, aria, error } = scope;
  if (!field.path.length) {
    return (
      <>
        {children}
        {error && <ErrorText>{error}</ErrorText>}
      </>
    );
  }
  return (
    <fieldset
      className="ph-group"
      data-field={field.name}
      data-invalid={error && true}
      aria-describedby={aria['aria-describedby']}
    >
      <legend className="ph-label">{label}</legend>
      <div className="ph-fields">
        <FieldNotes scope={scope} />
        {children}
      </div>
    </fieldset>
  );
}
