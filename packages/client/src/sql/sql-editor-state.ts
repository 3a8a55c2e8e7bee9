import type { CatalogTable, Dataset, Job, SqlResult } from '@porthole/protocol';
import type { PortholeError } from '../transport/porthole-error.ts';
import type { DatabaseState } from './database-observer.ts';
import type { Cut } from './sql-api.ts';

/** Offsets into the text, `from` first. They are equal for a cursor. */
export interface SqlSelection {
  from: number;
  to: number;
}

/** One request for rows. */
export interface SqlRun {
  sql: string;
  connectionId: number;
  /** Above 0 for a later page. */
  offset: number;
}

/** A page of rows, with what was asked. */
export interface SqlPage extends SqlResult, SqlRun, Cut {}

export interface SqlEditorState extends DatabaseState {
  sql: string;
  selection: SqlSelection;
  /** Undefined while they load. Over MCP, a table has no columns until `describeTable`. */
  tables: CatalogTable[] | undefined;
  tablesError: PortholeError | undefined;
  activity: 'running' | 'estimating' | undefined;
  /** The progress of an activity that takes long. */
  job: Job | undefined;
  result: SqlPage | undefined;
  /** Of the text as it stands. Null where the warehouse gives none. */
  estimate: SqlResult['estimate'];
  /** Of the last run or estimate. */
  error: PortholeError | undefined;
  wasCancelled: boolean;
}

/** Each `run-started` is followed by one of the other three `run-` events. */
export type SqlEditorEvent =
  | { type: 'text-changed'; sql: string }
  | { type: 'text-inserted' }
  | { type: 'run-started' | 'run-cancelled'; run: SqlRun }
  | { type: 'run-finished'; run: SqlRun; result: SqlPage }
  | { type: 'run-failed'; run: SqlRun; error: PortholeError }
  | { type: 'dataset-saved'; dataset: Dataset };

export function selectedSql({ sql, selection }: SqlEditorState): string {
  return sql.slice(selection.from, selection.to).trim();
}

/** Editors count a line break as one character, so offsets agree only if the text does too. */
export function withPlainBreaks(text: string): string {
  return text.replaceAll(/\r\n?/g, '\n');
}
