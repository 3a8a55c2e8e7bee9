import { encode, type ControlElement, type JsonSchema } from '@jsonforms/core';
import { JsonFormsDispatch } from '@jsonforms/react';
import type { FormField } from '@porthole/client';
import { Component, useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { PlacesContext } from '../extensions/places.tsx';
import { Notice } from '../ui/index.ts';
import { FieldContext, useField } from './context.ts';

function RendererFailed(): ReactElement {
  const { strings, label } = useField();
  return <Notice tone="error">{strings['form.rendererFailed'](label)}</Notice>;
}

/** A renderer that throws costs its own field, not the form and what was typed into it. */
class FieldBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? <RendererFailed /> : this.props.children;
  }
}

/** Lets JSON Forms pick the field's renderer. Testers see its resolved schema, as a property. */
export function DispatchField({ field }: { field: FormField }): ReactElement {
  const { kind, required, schema: own } = field;
  const key = field.path.at(-1)?.toString();
  const uischema = useMemo(
    (): ControlElement => ({
      type: 'Control',
      scope: key === undefined ? '#' : `#/properties/${encode(key)}`,
      options: { kind },
    }),
    [key, kind],
  );
  const schema = useMemo(
    () =>
      key === undefined
        ? own
        : { type: 'object', properties: { [key]: own }, required: required ? [key] : [] },
    [key, own, required],
  );
  const places = useContext(PlacesContext);
  const control = (
    <JsonFormsDispatch
      uischema={uischema}
      schema={schema as JsonSchema}
      path={field.path.slice(0, -1).join('.')}
    />
  );
  return (
    <FieldContext.Provider value={field}>
      <FieldBoundary>
        {places && own.format ? (
          <places.Field format={own.format}>{control}</places.Field>
        ) : (
          control
        )}
      </FieldBoundary>
    </FieldContext.Provider>
  );
}

/** Keyed by name, so that a new schema keeps each control, with its focus and caret. */
export function DispatchFields({ fields }: { fields: FormField[] }): ReactElement {
  return (
    <>
      {fields.map((field) => (
        <DispatchField key={field.name} field={field} />
      ))}
    </>
  );
}
