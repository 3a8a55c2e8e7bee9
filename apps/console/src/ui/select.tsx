import { useId, type ReactNode } from 'react';

interface SelectProps {
  label: string;
  options: string[];
  nameOf?: (option: string) => string;
  /** Offers choosing nothing, under this name. */
  none?: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

export function Select({
  label,
  options,
  nameOf = String,
  none,
  value,
  onChange,
}: SelectProps): ReactNode {
  const id = useId();
  // A value that was set elsewhere is shown as it is, never as the first option.
  const all = new Set(value === undefined ? options : [...options, value]);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className="input"
        value={value ?? ''}
        onChange={(event) => onChange(event.target.value || undefined)}
      >
        {(none !== undefined || value === undefined) && <option value="">{none}</option>}
        {[...all].map((option) => (
          <option key={option} value={option}>
            {nameOf(option)}
          </option>
        ))}
      </select>
    </div>
  );
}
