import { isWorthCharting, type AskTurn } from '@porthole/client';
import { useMemo, useState, type ReactElement } from 'react';
import { usePorthole } from '../provider/context.ts';
import { ResultChartView, useChartChoice } from '../sql/results/result-chart.tsx';
import { ResultTable } from '../sql/results/result-table.tsx';
import { TabSet } from '../sql/tab-set.tsx';
import { useStrings } from '../strings/index.ts';
import { Button, Notice } from '../ui/index.ts';
import { askStrings } from './strings.ts';

interface AnswerProps {
  question: string;
  answer: NonNullable<AskTurn['answer']>;
  onOpenSql: ((sql: string) => void) | undefined;
}

function Rows({ question, answer }: AnswerProps): ReactElement {
  const strings = useStrings(askStrings);
  const result = useMemo(() => ({ columns: [], rows: [], truncated: false, ...answer }), [answer]);
  const choice = useChartChoice(result);
  const [chosen, choose] = useState(() => (isWorthCharting(result) ? 'chart' : 'table'));
  if (result.rows.length === 0) return <p className="ph-hint">{strings['sql.noRows']}</p>;
  const tabs = [
    {
      id: 'chart',
      title: strings['sql.chart'],
      content: <ResultChartView result={result} label={question} choice={choice} />,
    },
    {
      id: 'table',
      title: strings['ask.table'],
      content: <ResultTable result={result} label={question} />,
    },
  ];
  return (
    <div
      className="ph-ask-result"
      data-short={(result.rows.length < 4 && chosen === 'table') || undefined}
    >
      <TabSet label={strings['sql.results']} tabs={tabs} chosen={chosen} onChoose={choose} />
    </div>
  );
}

/** A reply, with its rows, its SQL and what it cost. A model's words are only ever text. */
export function Answer(props: AnswerProps): ReactElement {
  const { answer, onOpenSql } = props;
  const { kind, message, sql, usage, attempts, truncated, row_count = 0 } = answer;
  const strings = useStrings(askStrings);
  const { locale } = usePorthole();
  const write = (count: number): string => count.toLocaleString(locale);
  const facts = [
    kind === 'answer' && strings[truncated ? 'ask.firstRows' : 'sql.rowCount'](write(row_count)),
    answer.wasCut && strings['sql.cut'],
    attempts > 1 && strings['ask.attempts'](attempts),
    strings['ask.usage'](
      write(usage.input_tokens),
      write(usage.cached_input_tokens),
      write(usage.output_tokens),
    ),
  ];
  return (
    <>
      {kind === 'answer' ? (
        <>
          <p className="ph-ask-message" dir="auto">
            {message}
          </p>
          <Rows {...props} />
        </>
      ) : (
        <Notice tone={kind === 'clarification' ? 'info' : 'warning'} title={strings[`ask.${kind}`]}>
          {message}
        </Notice>
      )}
      {sql && (
        <details className="ph-ask-sql" open>
          <summary>{strings['ask.sql']}</summary>
          <pre className="ph-sql-text" dir="ltr" tabIndex={0}>
            {sql}
          </pre>
        </details>
      )}
      <div className="ph-ask-facts">
        <p className="ph-hint">{facts.filter(Boolean).join(' · ')}</p>
        {sql && onOpenSql && (
          <Button variant="link" size="small" onClick={() => onOpenSql(sql)}>
            {strings['ask.openSql']}
          </Button>
        )}
      </div>
    </>
  );
}
