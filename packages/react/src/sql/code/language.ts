import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import {
  keywordCompletionSource,
  MySQL,
  PostgreSQL,
  schemaCompletionSource,
  SQLDialect,
  type SQLNamespace,
} from '@codemirror/lang-sql';
import { syntaxTree } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { SqlEditorObserver } from '@porthole/client';
import type { CatalogTable } from '@porthole/protocol';
import { quoteName } from '../quote-name.ts';

/** Over MCP, each table's columns take a call. */
const MAX_DESCRIBED = 20;

/** What a user can write, which is far less than a dialect's every keyword. */
const OFFERED = SQLDialect.define({
  keywords:
    'select from where group by having order limit offset with as on using join inner left right full outer cross lateral union all intersect except distinct and or not in is null like between exists case when then else end asc desc nulls first last over partition rows range preceding following unbounded current row filter qualify cast interval true false count sum avg min max coalesce nullif round extract date_trunc current_date lower upper rank row_number lag lead',
});

function optionFor(name: string, type: string | undefined, more: Partial<Completion>): Completion {
  const quoted = quoteName(name, type);
  return { ...more, label: name, ...(quoted !== name && { apply: quoted }) };
}

function columnsOf({ columns }: CatalogTable, type: string | undefined): Completion[] {
  return columns.map((column) => optionFor(column.name, type, { detail: column.type, boost: 2 }));
}

function namespaceOf(tables: CatalogTable[], type: string | undefined): SQLNamespace {
  const entries = tables.flatMap((table) => {
    const own = {
      self: optionFor(table.name, type, { detail: table.schema ?? undefined, boost: 1 }),
      children: columnsOf(table, type),
    };
    const [name, schema] = [table.name, table.schema].map((part) =>
      part?.replaceAll('.', String.raw`\.`),
    );
    return [[name, own], ...(schema ? [[`${schema}.${name}`, own]] : [])];
  });
  return Object.fromEntries(entries) as SQLNamespace;
}

/** Highlighting for a connector's dialect, and completion from the observer's tables. */
export function languageFor(type: string | undefined, observer: SqlEditorObserver): Extension {
  const dialect = SQLDialect.define({
    ...(type === 'mysql' ? MySQL : PostgreSQL).spec,
    caseInsensitiveIdentifiers: true,
  });
  let known:
    | { tables: CatalogTable[]; source: ReturnType<typeof schemaCompletionSource> }
    | undefined;

  async function names(context: CompletionContext): Promise<CompletionResult | null> {
    if (/String|Comment/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name))
      return null;
    const text = context.state.doc.toString().toLowerCase();
    const words = new Set(text.split(/[^\p{L}\p{N}_$]+/u));
    const isNamed = ({ name }: CatalogTable): boolean =>
      words.has(name.toLowerCase()) || text.includes(`"${name.toLowerCase()}"`);
    const named = await Promise.all(
      (observer.snapshot().tables ?? [])
        .filter(isNamed)
        .slice(0, MAX_DESCRIBED)
        .map((table) => observer.describeTable(table).catch(() => table)),
    );
    const { tables = [] } = observer.snapshot();
    if (known?.tables !== tables)
      known = {
        tables,
        source: schemaCompletionSource({ dialect, schema: namespaceOf(tables, type) }),
      };
    const found = await known.source(context);
    const start = context.state.sliceDoc(
      Math.max(0, (found?.from ?? 0) - 1),
      (found?.from ?? 0) + 1,
    );
    if (!found || /^\.|["`]$/.test(start)) return found;
    // CodeMirror offers columns only after a dot, but most are written without one.
    return {
      ...found,
      options: [...found.options, ...named.flatMap((table) => columnsOf(table, type))],
    };
  }

  const sources = [names, keywordCompletionSource(OFFERED, true)];
  return [
    dialect.language,
    sources.map((autocomplete) => dialect.language.data.of({ autocomplete })),
  ];
}
