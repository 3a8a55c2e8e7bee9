import {
  cleanValues,
  createAddressGuard,
  parseConfiguration,
  type Connector,
} from '../../src/index.ts';

export const never = new AbortController().signal;

/** No test resolves a real name. */
const resolver = (host: string) =>
  Promise.resolve(host === 'localhost' || host.endsWith('.test') ? ['127.0.0.1'] : []);

/** Signs in as the server does, from a configuration as a form sends it. */
export function openSession(
  connector: Connector,
  typed,
  { warehousesDir = '', signal = never } = {},
) {
  const parsed = parseConfiguration(connector, cleanValues(connector, typed));
  if (!parsed.valid) throw new Error(JSON.stringify(parsed.errors));
  const resolve = createAddressGuard({ allowPrivate: true, allowedHosts: [], resolver });
  return connector.connect(parsed.data, { resolve, warehousesDir, signal });
}

/** The first row of a query, by column name. */
export async function firstRow(session, sql: string, params?: unknown[]) {
  const { columns } = await session.query({ sql, params }, never);
  return Object.fromEntries(columns.map(({ name, values }) => [name, values[0]]));
}
