import type { Connection, FormValues } from '@porthole/protocol';
import { useRef, type ReactElement } from 'react';
import type { FormRenderer } from '../dynamic-form/json-forms-scope.tsx';
import { useStrings, type StringOverrides } from '../strings/index.ts';
import { RetryNotice, Spinner, WidgetRoot, type Theme } from '../ui/index.ts';
import { ConnectionFields } from './connection-fields.tsx';
import { connectionStrings } from './strings.ts';
import { ChosenType, TypeChoice } from './type-choice.tsx';
import { useConnectionForm, type UseConnectionFormOptions } from './use-connection-form.ts';

/** What is filled in so far, without text that is still being typed. */
export interface ConnectionDraft {
  type: string | undefined;
  configuration: FormValues;
  valid: boolean;
}

export interface ConnectionFormProps extends UseConnectionFormOptions {
  /** Receives the stored connection, with its secrets masked. */
  onSaved?: ((connection: Connection) => void) | undefined;
  /** Adds a Cancel button. */
  onCancel?: (() => void) | undefined;
  onChange?: ((draft: ConnectionDraft) => void) | undefined;
  renderers?: FormRenderer[] | undefined;
  theme?: Theme | undefined;
  strings?: StringOverrides | undefined;
  className?: string | undefined;
}

function Steps(props: ConnectionFormProps & { holdFocus: () => void }): ReactElement {
  const state = useConnectionForm(props);
  const strings = useStrings(connectionStrings);
  const { status, error, type, connector, connectors, connection, activity } = state;

  function choose(chosen: string | undefined): void {
    props.holdFocus();
    state.setType(chosen);
    props.onChange?.({ type: chosen, configuration: {}, valid: false });
  }

  if (error) {
    return (
      <RetryNotice
        title={strings['connection.loadFailed']}
        retryLabel={strings['connection.retry']}
        onRetry={state.reload}
      >
        {error.message}
      </RetryNotice>
    );
  }
  if (status === 'loading') {
    return (
      <p className="ph-connection-loading" role="status">
        <Spinner />
        {strings['connection.loading']}
      </p>
    );
  }
  if (type === undefined) return <TypeChoice connectors={connectors} onChoose={choose} />;

  const isFixed = connection || props.type || connectors.length < 2 || activity.status === 'saving';
  return (
    <>
      {connector && (
        <ChosenType
          connector={connector}
          onChange={isFixed ? undefined : () => choose(undefined)}
        />
      )}
      <ConnectionFields {...props} key={type} state={state} />
    </>
  );
}

/** Chooses a kind of warehouse, then fills in, tests and saves a connection to it. */
export function ConnectionForm(props: ConnectionFormProps): ReactElement {
  // The button that was pressed goes away with its step, and the focus must not go with it.
  const steps = useRef<HTMLDivElement>(null);
  return (
    <WidgetRoot theme={props.theme} strings={props.strings} className={props.className}>
      <div ref={steps} className="ph-connection" tabIndex={-1}>
        <Steps {...props} holdFocus={() => steps.current?.focus({ preventScroll: true })} />
      </div>
    </WidgetRoot>
  );
}
