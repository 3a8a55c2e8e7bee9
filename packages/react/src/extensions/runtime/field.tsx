import type { FieldProps } from '@porthole/extension-kit';
import type { ReactNode } from 'react';
import { useField } from '../../dynamic-form/context.ts';
import { FieldFrame } from '../../dynamic-form/field-frame.tsx';
import { ExtensionPart } from '../extension-part.tsx';
import { useHost } from '../use-host.ts';

/** The built-in control, `children`, serves unless an extension draws this format, and if that fails. */
export function Field({ format, children }: { format: string; children: ReactNode }): ReactNode {
  const scope = useField();
  const extension = useHost().extensions.find(({ manifest }) =>
    manifest.contributes.formRenderers?.some((one) => one.format === format),
  );
  if (!extension) return children;
  const { id, field, form, disabled, error } = scope;
  const props: FieldProps = {
    id,
    disabled,
    value: field.value,
    schema: field.schema,
    invalid: Boolean(error),
    onChange: (value) => form.setValue(field.path, value),
  };
  return (
    <ExtensionPart
      extension={extension}
      kind="form renderer"
      name={format}
      props={props}
      fallback={children}
      frame={(part) => <FieldFrame scope={scope}>{part}</FieldFrame>}
    />
  );
}
