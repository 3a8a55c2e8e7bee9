import type { ExtensionContext, SqlTable } from '@porthole/extension-kit';
import { memo, useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Button, SearchIcon } from '../../ui/index.ts';
import { useEditorState, type EditorViewProps } from './editor-view.ts';
import { SchemaTable } from './schema-table.tsx';
import { panelStrings } from './strings.ts';

const STEP = 100;

/** Tables whose own name matches come before those with a column that does. */
function search(tables: SqlTable[], text: string): { table: SqlTable; byColumn?: string }[] {
  const has = (name: string): boolean => name.toLowerCase().includes(text);
  const isNamed = ({ schema, name }: SqlTable): boolean =>
    has(text.includes('.') ? `${schema}.${name}` : name);
  return [
    ...tables.filter(isNamed).map((table) => ({ table })),
    ...tables
      .filter((table) => !isNamed(table) && table.columns.some(({ name }) => has(name)))
      .map((table) => ({ table, byColumn: text })),
  ];
}

const SchemaBrowser = memo(({ editor, locale }: EditorViewProps): ReactElement => {
  const strings = useStrings(panelStrings);
  const tables = useEditorState(editor, (state) => state.tables);
  const isConnected = useEditorState(editor, (state) => Boolean(state.connection));
  const [typed, setTyped] = useState('');
  const [limit, setLimit] = useState(STEP);
  const text = useDeferredValue(typed.replaceAll(/["`]/g, '').trim().toLowerCase());
  const found = useMemo(() => search(tables ?? [], text), [tables, text]);
  const hasSchemas = useMemo(
    () => new Set(tables?.flatMap(({ schema }) => schema ?? [])).size > 1,
    [tables],
  );

  let blank = strings[tables?.length ? 'schema.noMatch' : 'schema.none'];
  if (!tables && isConnected) blank = strings['schema.loading'];
  return (
    <div className="ph-schema">
      <label className="ph-schema-search">
        <SearchIcon />
        <input
          className="ph-input"
          type="search"
          aria-label={strings['schema.search']}
          placeholder={strings['schema.search']}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setLimit(STEP);
          }}
        />
      </label>
      <div className="ph-schema-list">
        {found.length === 0 && <p className="ph-extension-blank">{blank}</p>}
        <ul>
          {found.slice(0, limit).map(({ table, byColumn }) => (
            <SchemaTable
              key={JSON.stringify([table.schema, table.name, byColumn])}
              editor={editor}
              locale={locale}
              table={table}
              byColumn={byColumn}
              isQualified={hasSchemas}
            />
          ))}
        </ul>
        {found.length > limit && (
          <Button variant="ghost" size="small" onClick={() => setLimit(limit + 2 * STEP)}>
            {strings['schema.more']((found.length - limit).toLocaleString(locale))}
          </Button>
        )}
      </div>
    </div>
  );
});

export function activate({ id, views }: ExtensionContext): void {
  views.register(id, ({ editor, locale }) => editor && <SchemaBrowser {...{ editor, locale }} />);
}
