import type { FormValues } from '@porthole/protocol';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Lookup } from '../contract/dynamic-field.ts';
import type { Run } from './catalog.ts';
import { quoteName, quoteText } from './dialect.ts';
import { withName } from './names.ts';
import type { SnowflakeSession } from './session.ts';

/** The most rows that one SHOW command returns. */
const SHOW_LIMIT = 10_000;
const SIGN_IN = ['account_identifier', 'auth'];

async function showNames(run: Run, sql: string): Promise<string[]> {
  const { columns } = await run({ sql });
  return columns.find(({ name }) => name === 'name')?.values.map(String) ?? [];
}

async function showAllNames(run: Run, command: string): Promise<string[]> {
  const names = new Set<string>();
  for (let from = ''; ;) {
    const page = await showNames(run, `${command} LIMIT ${SHOW_LIMIT}${from}`);
    const known = names.size;
    for (const name of page) names.add(name);
    if (page.length < SHOW_LIMIT) return [...names];
    if (names.size === known) {
      throw new ConnectorError('unreachable', 'Snowflake repeated a page. Type the name instead.');
    }
    from = ` FROM ${quoteText(page.at(-1) ?? '')}`;
  }
}

/** A look-up whose options are what the chosen role sees. */
function seenByRole(
  dependsOn: string[],
  list: (run: Run, values: FormValues) => Promise<string[]>,
): Lookup<SnowflakeSession> {
  return {
    dependsOn: [...SIGN_IN, ...dependsOn],
    affectedBy: ['access_url', 'role'],
    async options({ values, session, signal }) {
      const role = values['role'] as string | undefined;
      return (await session()).within({ role }, signal, (run) => list(run, values));
    },
  };
}

export const roles: Lookup<SnowflakeSession> = {
  dependsOn: SIGN_IN,
  affectedBy: ['access_url'],
  async options({ session, signal }) {
    // SHOW ROLES would also list roles that the user can see but not take.
    const sql = 'SELECT CURRENT_AVAILABLE_ROLES()';
    const { columns } = await (await session()).within({}, signal, (run) => run({ sql }));
    return JSON.parse(String(columns[0]?.values[0])) as string[];
  },
};

export const warehouses = seenByRole([], async (run) => {
  const names = await showNames(run, 'SHOW WAREHOUSES');
  if (names.length !== SHOW_LIMIT) return names;
  // This command has no paging.
  const message = 'Snowflake lists only 10,000 warehouses. Type the name instead.';
  throw new ConnectorError('query_failed', message, { field: 'warehouse' });
});

export const databases = seenByRole([], (run) => showAllNames(run, 'SHOW TERSE DATABASES'));

export const schemas = seenByRole(['database'], async (run, values) => {
  const names = await withName('database', values['database'] as string, (database) =>
    showAllNames(run, `SHOW TERSE SCHEMAS IN DATABASE ${quoteName(database)}`),
  );
  return names.filter((name) => name !== 'INFORMATION_SCHEMA');
});
