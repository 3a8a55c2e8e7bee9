import type { ExtensionContext } from '@porthole/extension-kit';
import { memo, useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { Blank } from '../../sql/results/blank.tsx';
import { useStrings } from '../../strings/index.ts';
import { Button, Icon, Notice, Spinner } from '../../ui/index.ts';
import { useEditorState, type EditorViewProps } from './editor-view.ts';
import { createHistory, withQuery, type History, type PastQuery } from './history-store.ts';
import { panelStrings } from './strings.ts';

const CLOCK = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 4.75V8l2.25 1.5';

function Entry({ editor, locale, query }: EditorViewProps & { query: PastQuery }): ReactElement {
  const strings = useStrings(panelStrings);
  const { sql, at, outcome, rows = 0, hasMore, ms } = query;
  function rerun(): void {
    editor.setSql(sql);
    void editor.run();
  }
  const facts = [
    outcome === 'finished'
      ? strings['history.rows'](rows.toLocaleString(locale) + (hasMore ? '+' : ''))
      : strings[`history.${outcome}`],
    ms?.toLocaleString(locale, { style: 'unit', unit: 'millisecond' }),
    new Date(at).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }),
  ];
  return (
    <li className="ph-history-entry" data-outcome={outcome}>
      <div>
        <code dir="ltr">{sql.slice(0, 500)}</code>
        <p className="ph-hint">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <Button variant="ghost" size="small" onClick={() => editor.setSql(sql)}>
        {strings['history.open']}
      </Button>
      <Button size="small" onClick={rerun}>
        {strings['history.rerun']}
      </Button>
    </li>
  );
}

const HistoryView = memo((props: EditorViewProps & { history: History }): ReactElement => {
  const { editor, locale, history } = props;
  const strings = useStrings(panelStrings);
  const { queries, failure } = useSyncExternalStore(history.subscribe, history.snapshot);
  const connectionId = useEditorState(editor, (state) => state.connection?.id);
  const [isAsking, setAsking] = useState(false);
  useEffect(() => void history.sync(), [history]);
  const own = queries?.filter((query) => query.connectionId === connectionId) ?? [];

  function clear(): void {
    setAsking(false);
    void history.sync((all) => all.filter((query) => query.connectionId !== connectionId));
  }

  const notice = failure && (
    <Notice tone="error" title={strings['history.unavailable']}>
      {failure}
    </Notice>
  );
  if (own.length === 0) {
    if (notice) return notice;
    if (!queries) return <Blank icon={<Spinner />} />;
    const icon = <Icon path={CLOCK} />;
    return <Blank icon={icon} title={strings['history.none']} hint={strings['history.hint']} />;
  }
  return (
    <>
      {notice}
      <ul className="ph-history">
        {own.map((query) => (
          <Entry key={query.sql} editor={editor} locale={locale} query={query} />
        ))}
      </ul>
      <div className="ph-sql-pager">
        {isAsking && (
          <Button size="small" onClick={clear}>
            {strings['history.confirm']}
          </Button>
        )}
        <Button variant="ghost" size="small" onClick={() => setAsking(!isAsking)}>
          {strings[isAsking ? 'history.keep' : 'history.clear']}
        </Button>
      </div>
    </>
  );
});

export function activate(context: ExtensionContext): void {
  const history = createHistory(context.storage.persistent);
  context.views.register(
    context.id,
    ({ editor, locale }) => editor && <HistoryView {...{ editor, locale, history }} />,
  );
  context.onSqlEditorEvent((event) => {
    if (event.type === 'text-changed' || event.type === 'run-started' || event.run.offset > 0)
      return;
    const { sql, connectionId } = event.run;
    const query: PastQuery = { sql, connectionId, at: Date.now(), outcome: 'cancelled' };
    if (event.type === 'run-failed') query.outcome = 'failed';
    if (event.type === 'run-finished') {
      const { row_count: rows, truncated: hasMore, duration_ms: ms } = event.result;
      Object.assign(query, { outcome: 'finished', rows, hasMore, ms });
    }
    void history.sync((queries) => withQuery(queries, query));
  });
}
