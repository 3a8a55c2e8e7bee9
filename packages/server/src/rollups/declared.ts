import type { DatasetAcceleration, DeclaredRollup, QueryMetric } from '@porthole/protocol';
import {
  Declined,
  findColumn,
  isDateType,
  mergeShapes,
  planQuery,
  QueryError,
  requireSameForAll,
  shapeFor,
  type CompileContext,
  type RollupShape,
} from '@porthole/query';
import { checkQueries } from '../charts/saved-queries.ts';
import { badRequest } from '../http/api-error.ts';

type Context = Pick<CompileContext, 'source' | 'dialect'>;

export const ANY_ROWS = { zone: undefined, defaultRows: 1, maxRows: 1 };

async function shapeOf(
  declared: DeclaredRollup,
  context: Context,
  mayEstimate: boolean,
): Promise<RollupShape> {
  const times = declared.columns
    .flatMap((name) => findColumn(context.source, name) ?? [])
    .filter(({ kind }) => kind === 'temporal');
  const metrics = declared.metrics.map((one): QueryMetric =>
    typeof one === 'string'
      ? one
      : { expressionType: 'SIMPLE', aggregate: one.aggregate, column: { column_name: one.column } },
  );
  const query = {
    columns: declared.columns.filter((name) => !times.some((time) => time.name === name)),
    metrics: metrics.length > 0 ? metrics : ['count'],
  };
  await checkQueries([query], context);
  const { selection } = await planQuery(query, context.source, { ...ANY_ROWS, now: Date.now() });
  for (const { name } of times) requireSameForAll(name, context);
  const isZoned = declared.time_zone !== 'UTC' && times.some(({ type }) => !isDateType(type));
  return mergeShapes([
    shapeFor([selection], { ...context, user: null }, { mayEstimate }),
    {
      times: times.map(({ name }) => ({ column: name, grain: declared.time_grain })),
      zone: isZoned ? declared.time_zone : null,
    },
  ]);
}

/** The shapes that a dataset declares. It refuses settings that could not work. */
export async function declaredShapes(
  { rollups, settled_after, approximate_distinct }: DatasetAcceleration,
  context: Context,
): Promise<RollupShape[]> {
  if (settled_after && findColumn(context.source, settled_after.column)?.kind !== 'temporal') {
    throw badRequest(
      `settled_after needs a time column, and "${settled_after.column}" is not one.`,
      { field: 'acceleration.settled_after' },
    );
  }
  const shapes = rollups.map((declared, index) =>
    shapeOf(declared, context, approximate_distinct).catch((error: unknown) => {
      if (!(error instanceof Declined || error instanceof QueryError)) throw error;
      throw badRequest(`Rollup ${index + 1} cannot be made. ${error.message}`, {
        field: `acceleration.rollups.${index}`,
      });
    }),
  );
  return Promise.all(shapes);
}
