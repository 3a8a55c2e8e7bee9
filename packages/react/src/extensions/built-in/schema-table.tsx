import type { SqlEditor, SqlTable } from '@porthole/extension-kit';
import { useState, type ReactElement } from 'react';
import { quoteName } from '../../sql/quote-name.ts';
import { useStrings } from '../../strings/index.ts';
import { ChevronDownIcon, Icon } from '../../ui/index.ts';
import type { EditorViewProps } from './editor-view.ts';
import { panelStrings } from './strings.ts';

const KEY = 'M5 8a2.75 2.75 0 1 0 0 5.5A2.75 2.75 0 0 0 5 8ZM7 8.75l6-6M11 4.75l2 2';
const LINK = 'M4.5 11.5l7-7M6 4.5h5.5V10';

function insert(editor: SqlEditor, ...names: string[]): void {
  const { sql, selection, connection } = editor.getState();
  const name = names.map((part) => quoteName(part, connection?.type)).join('.');
  const before = /[^\s.(]/.test(sql[selection.from - 1] ?? '') ? ' ' : '';
  const after = /[\p{L}\p{N}_]/u.test(sql[selection.to] ?? '') ? ' ' : '';
  editor.insertText(before + name + after);
}

interface SchemaTableProps extends EditorViewProps {
  table: SqlTable;
  /** The search that found it by a column. It then starts open, with the columns that match. */
  byColumn: string | undefined;
  isQualified: boolean;
}

export function SchemaTable(props: SchemaTableProps): ReactElement {
  const { editor, table, byColumn = '', locale } = props;
  const strings = useStrings(panelStrings);
  const [isOpen, setOpen] = useState(byColumn !== '');
  const [failure, setFailure] = useState<string>();
  const path = props.isQualified && table.schema ? [table.schema, table.name] : [table.name];
  const title = path.join('.');

  function toggle(): void {
    setOpen(!isOpen);
    setFailure(undefined);
    if (!isOpen) editor.describeTable(table).catch((error: Error) => setFailure(error.message));
  }

  const columns =
    isOpen && table.columns.filter(({ name }) => name.toLowerCase().includes(byColumn));
  return (
    <li>
      <div className="ph-schema-row">
        <button
          type="button"
          className="ph-schema-toggle"
          aria-label={strings['schema.columns'](title)}
          aria-expanded={isOpen}
          onClick={toggle}
        >
          <ChevronDownIcon />
        </button>
        <button
          type="button"
          className="ph-schema-name"
          title={[strings['schema.insert'](title), table.description].filter(Boolean).join('\n')}
          onClick={() => insert(editor, ...path)}
        >
          <span>{title}</span>{' '}
          <small>{table.estimated_rows?.toLocaleString(locale, { notation: 'compact' })}</small>
        </button>
      </div>
      {failure && (
        <p className="ph-field-error" role="alert">
          {failure}
        </p>
      )}
      {columns && (
        <ul className="ph-schema-columns">
          {columns.map(({ name, type, description, is_key: isKey, references }) => {
            const role = [
              isKey && strings['schema.key'],
              references && strings['schema.references'](references),
            ].filter(Boolean);
            const notes = [strings['schema.insert'](name), type, ...role, description];
            return (
              <li key={name} className="ph-schema-row">
                <button
                  type="button"
                  className="ph-schema-name"
                  title={notes.filter(Boolean).join('\n')}
                  onClick={() => insert(editor, name)}
                >
                  <span>{name}</span>{' '}
                  {role.length > 0 && (
                    <i role="img" aria-label={role.join(', ')}>
                      <Icon path={isKey ? KEY : LINK} />
                    </i>
                  )}{' '}
                  <small>{type.toLowerCase()}</small>
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </li>
  );
}
