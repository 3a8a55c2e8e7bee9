import { useId, type ReactElement } from 'react';
import { ChevronDownIcon } from '../ui/index.ts';

interface SelectProps {
  label: string;
  value: string;
  options: [value: string, label: string][];
  onChange: (value: string) => void;
}

/** A native list with its label before it, for toolbars. */
export function Select({ label, value, options, onChange }: SelectProps): ReactElement {
  const id = useId();
  return (
    <div className="ph-sql-select">
      <label className="ph-hint" htmlFor={id}>
        {label}
      </label>
      <select
        id={id}
        className="ph-input"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      >
        {options.map(([own, text]) => (
          <option key={own} value={own}>
            {text}
          </option>
        ))}
      </select>
      <ChevronDownIcon />
    </div>
  );
}
