import type { AskTurn } from '@porthole/client';
import type { ReactElement } from 'react';
import { JobProgress } from '../chart/job-progress.tsx';
import { useStrings } from '../strings/index.ts';
import { Button, Notice, Spinner } from '../ui/index.ts';
import { Answer } from './answer.tsx';
import { askStrings } from './strings.ts';

interface TurnProps {
  turn: AskTurn;
  /** Only the last turn can be asked again. */
  onRetry: (() => unknown) | undefined;
  onOpenSql: ((sql: string) => void) | undefined;
}

export function Turn({ turn, onRetry, onOpenSql }: TurnProps): ReactElement {
  const { question, status, answer, error } = turn;
  const strings = useStrings(askStrings);
  const retry = onRetry && (
    <Button size="small" onClick={() => onRetry()}>
      {strings['sql.retry']}
    </Button>
  );
  const lacksModel = error?.code === 'model_not_configured';
  return (
    <div className="ph-ask-turn" data-status={status}>
      <p className="ph-ask-question" dir="auto">
        {question}
      </p>
      {status === 'waiting' && (
        <p className="ph-hint">
          <Spinner /> {strings['ask.waiting']} {turn.job && <JobProgress job={turn.job} />}
        </p>
      )}
      {status === 'cancelled' && (
        <div className="ph-ask-facts">
          <p className="ph-hint">{strings['ask.cancelled']}</p>
          {retry}
        </div>
      )}
      {error && (
        <Notice
          tone={lacksModel ? 'info' : 'error'}
          title={strings[lacksModel ? 'ask.noModel' : 'ask.failed']}
          action={retry}
        >
          <p className="ph-sql-error">{error.message}</p>
        </Notice>
      )}
      {answer && <Answer question={question} answer={answer} onOpenSql={onOpenSql} />}
    </div>
  );
}
