import type { SqlEditorObserver } from '@porthole/client';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';
import { DatabaseIcon, Notice, Spinner } from '../ui/index.ts';
import { Blank } from './results/blank.tsx';
import { Pager } from './results/pager.tsx';
import { ResultChartView, useChartChoice } from './results/result-chart.tsx';
import { ResultTable } from './results/result-table.tsx';
import { SaveDataset } from './save-dataset.tsx';
import { sqlStrings } from './strings.ts';
import { TabSet, type Tab } from './tab-set.tsx';
import { useObservedEditor } from './use-sql-editor.ts';

/** The tabs under the text: the rows, their chart, and any others. */
export function Output({
  observer,
  tabs = [],
}: {
  observer: SqlEditorObserver;
  tabs?: Tab[] | undefined;
}): ReactElement {
  const strings = useStrings(sqlStrings);
  const editor = useObservedEditor(observer);
  const { result, error, activity, connection } = editor;
  const choice = useChartChoice(result);
  const [chosen, choose] = useState('results');
  // A run brings its outcome to the front.
  useEffect(
    () =>
      observer.on(
        ({ type }) => type === 'run-started' && choose((id) => (id === 'chart' ? id : 'results')),
      ),
    [observer],
  );

  function panel(rows: ReactNode): ReactElement {
    let blank = (
      <Blank
        icon={<DatabaseIcon />}
        title={strings['sql.nothingYet']}
        hint={strings['sql.runHint']}
      />
    );
    if (result) blank = <Blank icon={<DatabaseIcon />} title={strings['sql.noRows']} />;
    if (activity === 'running') blank = <Blank icon={<Spinner />} title={strings['sql.running']} />;
    return (
      <>
        {error && (
          <Notice tone="error" title={strings['sql.failed']}>
            <p className="ph-sql-error">{error.message}</p>
          </Notice>
        )}
        {result?.row_count ? rows : !error && blank}
        <Pager editor={editor} />
      </>
    );
  }

  const [results, chart] = [strings['sql.results'], strings['sql.chart']];
  return (
    <div className="ph-sql-output" aria-busy={activity === 'running'}>
      <TabSet
        label={strings['sql.output']}
        chosen={chosen}
        onChoose={choose}
        tabs={[
          {
            id: 'results',
            title: results,
            content: panel(result && <ResultTable result={result} label={results} />),
          },
          {
            id: 'chart',
            title: chart,
            content: panel(
              result && <ResultChartView result={result} label={chart} choice={choice} />,
            ),
          },
          ...tabs,
        ]}
        actions={
          result &&
          connection?.is_whole && <SaveDataset sql={result.sql} save={editor.saveAsDataset} />
        }
      />
    </div>
  );
}
