import type { CellProps } from '@jsonforms/core';
import { useLayoutEffect, useRef, type ComponentType, type ReactElement } from 'react';
import type { FieldScope } from '../context.ts';

interface VanillaCellProps {
  cell: ComponentType<CellProps & { className?: string }>;
  scope: FieldScope;
  className: string;
  onChange: (value: unknown) => void;
}

/** One of JSON Forms' vanilla inputs. They pass on no ARIA attributes, so those are set here. */
export function VanillaCell({
  cell: Cell,
  scope,
  className,
  onChange,
}: VanillaCellProps): ReactElement {
  const { id, field, disabled, aria } = scope;
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const input = holder.current?.firstElementChild;
    input?.setAttribute('aria-describedby', aria['aria-describedby']);
    input?.setAttribute('aria-invalid', String(aria['aria-invalid'] ?? false));
  });
  const props = {
    id,
    data: field.value,
    path: field.name,
    enabled: !disabled,
    uischema: { type: 'Control', scope: '#' },
    handleChange: (_path: string, value: unknown) => onChange(value),
  } as CellProps;
  return (
    <span ref={holder} className="ph-cell">
      <Cell {...props} className={className} />
    </span>
  );
}
