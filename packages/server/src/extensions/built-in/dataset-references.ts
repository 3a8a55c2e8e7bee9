// It uses only what any extension has.
import type { Call, Data, ServerContext } from '@porthole/extension-kit/server';

type Place = Parameters<Data['tables']>[0];
type Table = Awaited<ReturnType<Data['tables']>>[number];
type Latest = { column: string; value: unknown } | null;

const MAX_TABLES = 20;
const PATIENCE_SECONDS = 5;
const KEEP_SECONDS = 300;

async function timeColumnOf(
  { data }: Call,
  { columns, dataset_id }: Table,
): Promise<string | undefined> {
  const main =
    dataset_id === undefined ? undefined : (await data.dataset(dataset_id)).main_dttm_col;
  return (
    main ??
    (
      columns.find(({ name }) => /^(ds|dt|_?partition\w*)$/i.test(name)) ??
      columns.find(({ type }) => /date|timestamp/i.test(type))
    )?.name
  );
}

/** Under the caller's row rules, and kept for a while, since it is asked again as they type. */
async function latestOf(call: Call, place: Place, table: Table): Promise<Latest> {
  const { data, storage } = call;
  const key = JSON.stringify([place.connection_id, place.runtime_data, table.schema, table.name]);
  const known = await storage.ephemeral.get<Latest>(key).catch(() => undefined);
  if (known !== undefined) return known;
  const read = async (): Promise<Latest> => {
    const column = await timeColumnOf(call, table);
    if (column === undefined) return null;
    const [quoted, ...path] = await Promise.all(
      [column, ...(table.schema ? [table.schema] : []), table.name].map((name) =>
        data.quote(place, name),
      ),
    );
    const { rows } = await data.sql({
      ...place,
      sql: `SELECT MAX(${quoted}) FROM ${path.join('.')}`,
      timeout: PATIENCE_SECONDS,
    });
    const [value = null] = Object.values(rows[0] ?? {});
    return value === null ? null : { column, value };
  };
  // A table that is too large or too costly to ask is still listed.
  const latest = await read().catch(() => null);
  if (!call.signal.aborted)
    await storage.ephemeral.set(key, latest, { ttl: KEEP_SECONDS }).catch(() => undefined);
  return latest;
}

export function activate(context: ServerContext): void {
  context.addRoute({
    method: 'POST',
    path: '/references',
    async handle(request, call) {
      const {
        sql = '',
        connection_id,
        schema,
        runtime_data,
      } = ((await request.json().catch(() => null)) ?? {}) as Place;
      const place = { connection_id, schema, runtime_data };
      const tables = (await call.data.tables({ ...place, sql })).slice(0, MAX_TABLES);
      const described = tables.map(async (table) => {
        const { name, type, owner = null, estimated_rows = null, dataset_id = null } = table;
        return {
          schema: table.schema,
          name,
          type,
          owner,
          estimated_rows,
          dataset_id,
          latest: await latestOf(call, place, table),
        };
      });
      return { result: await Promise.all(described) };
    },
  });
}
