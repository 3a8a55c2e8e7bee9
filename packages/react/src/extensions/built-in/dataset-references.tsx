import type { ExtensionContext, SqlEditor } from '@porthole/extension-kit';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { DAY_MS } from '../../chart/format/time-format.ts';
import { Blank } from '../../sql/results/blank.tsx';
import { useStrings } from '../../strings/index.ts';
import { DatabaseIcon, RetryNotice, Spinner } from '../../ui/index.ts';
import { useEditorState, type EditorViewProps } from './editor-view.ts';
import { panelStrings } from './strings.ts';

interface Reference {
  schema: string | null;
  name: string;
  owner: string | null;
  estimated_rows: number | null;
  latest: { column: string; value: number } | null;
}

interface Lookup {
  references?: Reference[] | undefined;
  error?: Error & { status?: number };
}

type Request = ExtensionContext['request'];

const PAUSE_MS = 600;

const NONE = '–';

/** Asks once typing pauses. The view is mounted only while its tab is chosen. */
function useReferences(editor: SqlEditor, request: Request, attempt: number): Lookup {
  const sql = useEditorState(editor, (state) => state.sql.trim());
  const { id, schema, database } = useEditorState(editor, (state) => state).connection ?? {};
  const [lookup, setLookup] = useState<Lookup>({});
  const pause = useRef(0);
  useEffect(() => {
    if (!sql || id === undefined) return undefined;
    const stop = new AbortController();
    const { signal } = stop;
    const body = { connection_id: id, schema, runtime_data: database && { database }, sql };
    const timer = setTimeout(() => {
      pause.current = PAUSE_MS;
      request<{ result: Reference[] }>('POST', '/references', { body, signal }).then(
        ({ result }) => signal.aborted || setLookup({ references: result }),
        (error: Error) => signal.aborted || setLookup({ error }),
      );
    }, pause.current);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [request, sql, id, schema, database, attempt]);
  return sql && id !== undefined ? lookup : { references: [] };
}

function References(props: EditorViewProps & { request: Request }): ReactElement {
  const { editor, locale, request } = props;
  const strings = useStrings(panelStrings);
  const [attempt, setAttempt] = useState(0);
  const { references, error } = useReferences(editor, request, attempt);
  const icon = <DatabaseIcon />;
  // SQL that is half written is no fault.
  if (error?.status === 400)
    return <Blank icon={icon} title={strings['references.unreadable']} hint={error.message} />;
  if (error) {
    return (
      <RetryNotice
        title={strings['references.failed']}
        retryLabel={strings['references.retry']}
        onRetry={() => setAttempt(attempt + 1)}
      >
        {error.message}
      </RetryNotice>
    );
  }
  if (!references) return <Blank icon={<Spinner />} />;
  if (references.length === 0)
    return (
      <Blank icon={icon} title={strings['references.none']} hint={strings['references.hint']} />
    );

  const dateOf = (time: number): string =>
    new Date(time).toLocaleString(locale, {
      dateStyle: 'medium',
      timeStyle: time % DAY_MS === 0 ? undefined : 'short',
      timeZone: 'UTC',
    });
  return (
    <table className="ph-references">
      <thead>
        <tr>
          {(['table', 'owner', 'rows', 'latest'] as const).map((name) => (
            <th key={name} scope="col">
              {strings[`references.${name}`]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {references.map(({ schema, name, owner, estimated_rows: rows, latest }) => (
          <tr key={`${schema} ${name}`}>
            <th scope="row">
              {name} <small>{schema}</small>
            </th>
            <td>{owner ?? NONE}</td>
            <td>{rows?.toLocaleString(locale) ?? NONE}</td>
            <td>
              {latest ? dateOf(latest.value) : NONE} <small>{latest?.column}</small>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function activate({ id, views, request }: ExtensionContext): void {
  views.register(
    id,
    ({ editor, locale }) => editor && <References {...{ editor, locale, request }} />,
  );
}
