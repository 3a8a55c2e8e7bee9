import type { Lookup } from '@porthole/client';
import type { ReactElement } from 'react';
import { AlertIcon, Button, Spinner } from '../../ui/index.ts';
import type { FieldScope } from '../context.ts';
import type { FormStrings } from '../strings.ts';
import { keepFocus } from '../typing.ts';

interface LookupProps {
  scope: FieldScope;
  lookup: Lookup;
}

function statusText(lookup: Lookup, strings: FormStrings): string {
  const { status, waitsFor, options, truncated, error } = lookup;
  if (status === 'waiting')
    return strings['form.waiting'](waitsFor.map((label) => strings['form.schemaText'](label, '')));
  if (status === 'loading') return strings['form.optionsLoading'];
  if (status === 'empty') return strings['form.optionsEmpty'];
  // Typing a name is no way around a wrong password.
  if (error?.code === 'credentials_refused') return strings['form.error.backend'](error.message);
  if (error) return strings['form.optionsFailed'](strings['form.error.backend'](error.message));
  return strings[truncated ? 'form.optionsTruncated' : 'form.optionCount'](options.length);
}

/** Always there, so that screen readers hear it change and the form does not jump. */
export function LookupStatus({ scope, lookup }: LookupProps): ReactElement {
  return (
    <p className="ph-lookup" role="status" data-status={lookup.status}>
      {lookup.status === 'loading' && <Spinner />}
      {lookup.status === 'failed' && <AlertIcon />}
      <span>{statusText(lookup, scope.strings)}</span>
    </p>
  );
}

export function RefreshButton({ scope, lookup }: LookupProps): ReactElement | null {
  const { form, id, strings, disabled } = scope;
  const { status } = lookup;
  if (status === 'waiting' || disabled) return null;
  const isLoading = status === 'loading';
  return (
    <Button
      variant="link"
      size="small"
      data-status={status}
      aria-describedby={`${id}-label`}
      onMouseDown={keepFocus}
      onClick={() => isLoading || form.commit() || void form.refresh()}
    >
      {strings[status === 'failed' || status === 'empty' ? 'form.retry' : 'form.refresh']}
    </Button>
  );
}
