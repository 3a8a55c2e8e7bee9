import {
  ConnectorError,
  schemaFieldOf,
  type Session,
  type TableColumn,
} from '@porthole/connectors';
import type { DatasetUpdate, FormValues } from '@porthole/protocol';
import { compileProbe, QueryError, type CompileContext } from '@porthole/query';
import { badRequest } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { Caller } from '../warehouse/warehouses.ts';
import { toSource, type DatasetDefinition } from './dataset-record.ts';
import { columnsOfFrame, discoverColumns, findSchema } from './discover-table.ts';
import { mergeColumns, mergeMetrics, withDiscovered, withType } from './merge-fields.ts';

export interface Redefinition {
  connection: { id: number; type: string };
  /** Absent for a new dataset. */
  stored?: DatasetDefinition;
  input: DatasetUpdate;
  /** Reads the columns again even if the table is the same. */
  refresh?: boolean;
}

type Needs = Pick<Services, 'connectors' | 'connections' | 'warehouses'>;

const BLANK: DatasetDefinition = {
  table_name: '',
  schema_name: null,
  sql: null,
  runtime_data: {},
  columns: [],
  metrics: [],
  main_dttm_col: null,
};

/** A dataset's schema is a runtime value like any other, so a connection that fixes it is obeyed. */
function locate(
  { connectors }: Needs,
  { connection, stored = BLANK, input }: Redefinition,
): DatasetDefinition {
  const given: FormValues = input.runtime_data ?? {};
  const connector = connectors.get(connection.type);
  const field = schemaFieldOf(connector);
  const chosen = given[field];
  if (input.schema && chosen && chosen !== input.schema) {
    throw badRequest(`schema and runtime_data.${field} differ. Give one of them.`, {
      field: 'schema',
    });
  }
  const kept = input.schema === null ? null : stored.schema_name;
  const schema = input.schema ?? (typeof chosen === 'string' && chosen ? chosen : kept);
  const { [field]: _, ...others } = input.runtime_data === undefined ? stored.runtime_data : given;
  const takesSchema = connector?.configuration.shape[field] !== undefined;
  return {
    ...stored,
    table_name: input.table_name ?? stored.table_name,
    sql: input.sql === undefined ? stored.sql : input.sql?.trim() || null,
    schema_name: schema,
    runtime_data: schema && takesSchema ? { ...others, [field]: schema } : others,
  };
}

/** Has the warehouse accept one stored expression, and says which it was if it does not. */
async function probe(
  session: Session,
  context: CompileContext,
  what: { field: 'columns' | 'metrics'; name: string; expression: string },
  signal: AbortSignal,
): Promise<TableColumn> {
  try {
    const statement = compileProbe(
      context,
      what.field === 'columns' ? { column: what.expression } : { metric: what.expression },
    );
    return columnsOfFrame(await session.query(statement, signal))[0] as TableColumn;
  } catch (error) {
    const isFaulty =
      error instanceof QueryError ||
      (error instanceof ConnectorError && error.code === 'query_failed');
    if (!isFaulty) throw error;
    const reason = error.message.replace(/^Error: /, '');
    throw badRequest(`The ${what.field.slice(0, -1)} "${what.name}" does not work: ${reason}`, {
      field: what.field,
    });
  }
}

function chooseTimeColumn(
  { columns, main_dttm_col }: DatasetDefinition,
  asked: string | null | undefined,
): string | null {
  const names = columns.filter((column) => column.is_dttm).map((column) => column.column_name);
  if (asked === undefined) return names.find((name) => name === main_dttm_col) ?? names[0] ?? null;
  if (asked === null || names.includes(asked)) return asked;
  throw badRequest(`"${asked}" is not one of the dataset's time columns.`, {
    field: 'main_dttm_col',
  });
}

/** Applies a change to a dataset. Whatever is new in it is tried on the warehouse first. */
export async function defineDataset(
  services: Needs,
  change: Redefinition,
  caller: Caller,
): Promise<DatasetDefinition> {
  const { stored = BLANK, input } = change;
  const next = locate(services, change);
  const placeOf = (one: DatasetDefinition): string =>
    JSON.stringify([one.sql ?? one.table_name, one.schema_name, one.runtime_data]);
  const rediscovers = change.refresh === true || placeOf(next) !== placeOf(stored);

  const target = await services.connections.target(change.connection.id, next.runtime_data);
  const context = (): CompileContext => ({
    source: toSource(next),
    dialect: target.connector.dialect,
    user: null,
  });
  if (rediscovers) {
    await services.warehouses.use(target, caller, async (session, signal) => {
      next.schema_name ??=
        (target.configuration[schemaFieldOf(target.connector)] as string | undefined) ?? null;
      if (next.sql === null)
        next.schema_name ??= await findSchema(session, next.table_name, signal);
      next.columns = withDiscovered(
        next.columns,
        await discoverColumns(session, context(), signal),
      );
    });
    next.runtime_data = locate(services, { ...change, stored: next, input: {} }).runtime_data;
  }
  next.columns = mergeColumns(next.columns, input.columns);
  next.metrics = mergeMetrics(next.metrics, input.metrics);

  // One calculated column may rest on another, so a change to any can change the type of all.
  const known = new Set(
    [...stored.columns, ...stored.metrics, ...mergeMetrics([], [])].map((one) => one.expression),
  );
  const expressionsOf = (one: DatasetDefinition): string =>
    JSON.stringify(one.columns.map(({ expression }) => expression));
  const isMoved = !change.refresh && (rediscovers || expressionsOf(next) !== expressionsOf(stored));
  const columns = next.columns.filter(({ expression }) => expression && isMoved);
  const metrics = next.metrics.filter(
    ({ expression }) => !known.has(expression) || (isMoved && expression !== 'COUNT(*)'),
  );
  if (columns.length + metrics.length > 0) {
    await services.warehouses.use(target, caller, async (session, signal) => {
      for (const column of columns) {
        const what = {
          field: 'columns',
          name: column.column_name,
          expression: column.expression as string,
        } as const;
        next.columns[next.columns.indexOf(column)] = withType(
          column,
          await probe(session, context(), what, signal),
        );
      }
      for (const { metric_name: name, expression } of metrics) {
        await probe(session, context(), { field: 'metrics', name, expression }, signal);
      }
    });
  }
  return { ...next, main_dttm_col: chooseTimeColumn(next, input.main_dttm_col) };
}
