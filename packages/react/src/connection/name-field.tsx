import { useId, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { connectionStrings } from './strings.ts';
import type { UseConnectionFormResult } from './use-connection-form.ts';

export function NameField({ state }: { state: UseConnectionFormResult }): ReactElement {
  const { name, nameError, connector, setName } = state;
  const strings = useStrings(connectionStrings);
  const id = useId();
  return (
    <div className="ph-connection-name">
      <label className="ph-label" htmlFor={id}>
        {strings['connection.name']}
      </label>
      <input
        id={id}
        className="ph-input"
        autoComplete="off"
        maxLength={250}
        placeholder={connector?.name}
        value={name}
        aria-invalid={nameError !== undefined}
        aria-describedby={nameError && `${id}-error`}
        onChange={(event) => setName(event.target.value)}
      />
      {nameError && (
        <p id={`${id}-error`} className="ph-hint" data-tone="error">
          {nameError}
        </p>
      )}
    </div>
  );
}
