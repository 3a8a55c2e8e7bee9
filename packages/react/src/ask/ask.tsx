import type { SqlDefaults } from '@porthole/client';
import { useEffect, useRef, type ReactElement } from 'react';
import type { ChartStrings } from '../chart/strings.ts';
import { DatabasePicker } from '../sql/database-picker.tsx';
import { LoadFailure } from '../sql/load-failure.tsx';
import { Blank } from '../sql/results/blank.tsx';
import { StringsScope, useStrings } from '../strings/index.ts';
import { Button, classNames, Icon, WidgetRoot, type Theme } from '../ui/index.ts';
import { Composer } from './composer.tsx';
import { askStrings, type AskStrings } from './strings.ts';
import { Turn } from './turn.tsx';
import { useAsk, type UseAskOptions } from './use-ask.ts';

const BUBBLE = 'M2.25 2.75h11.5v8.5H7L4.25 13.75v-2.5h-2Z';

export interface AskProps extends UseAskOptions {
  /** Adds an "Edit the SQL" button to answers, for a page that has an editor. */
  onOpenSql?: ((query: SqlDefaults & { sql: string; connectionId: number }) => void) | undefined;
  theme?: Theme | undefined;
  strings?: Partial<AskStrings & ChartStrings> | undefined;
  className?: string | undefined;
}

function AskView(props: AskProps): ReactElement {
  const { onOpenSql } = props;
  const conversation = useAsk(props);
  const { turns, connection, defaults, loadError } = conversation;
  const strings = useStrings(askStrings);
  const log = useRef<HTMLDivElement>(null);
  const last = turns.at(-1);
  // Not scrollIntoView, which would move the host's page too.
  useEffect(() => {
    const turn = log.current?.lastElementChild;
    if (last && turn instanceof HTMLElement) log.current?.scrollTo({ top: turn.offsetTop });
  }, [last]);

  const openSql =
    onOpenSql &&
    connection &&
    ((sql: string): void => onOpenSql({ ...defaults, sql, connectionId: connection.id }));
  return (
    <WidgetRoot
      className={classNames('ph-ask', props.className)}
      theme={props.theme}
      role="group"
      aria-label={strings['ask.label']}
      data-status={conversation.status}
    >
      <div className="ph-sql-toolbar">
        {props.connectionId === undefined && <DatabasePicker {...conversation} />}
        <div className="ph-sql-actions">
          <Button disabled={!last} onClick={conversation.clear}>
            {strings['ask.clear']}
          </Button>
        </div>
      </div>
      {loadError && <LoadFailure error={loadError} onRetry={conversation.reload} />}
      {/* A live log would read out every row, so the status below says only the reply. */}
      <div
        ref={log}
        className="ph-ask-log"
        role="group"
        aria-label={strings['ask.conversation']}
        tabIndex={0}
      >
        {!last && (
          <Blank
            icon={<Icon path={BUBBLE} />}
            title={strings['ask.welcome']}
            hint={strings['ask.welcomeHint']}
          />
        )}
        {turns.map((turn) => (
          <Turn
            key={turn.id}
            turn={turn}
            onRetry={turn === last ? conversation.retry : undefined}
            onOpenSql={openSql}
          />
        ))}
      </div>
      <p className="ph-visually-hidden" role="status">
        {last?.status === 'waiting' ? strings['ask.waiting'] : last?.answer?.message}
      </p>
      <Composer conversation={conversation} />
    </WidgetRoot>
  );
}

/** Answers questions in plain language with SQL, which it shows, and a chart or a table. */
export function Ask(props: AskProps): ReactElement {
  return (
    <StringsScope strings={props.strings}>
      <AskView {...props} />
    </StringsScope>
  );
}
