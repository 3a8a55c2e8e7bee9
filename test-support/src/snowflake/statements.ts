import { Refusal, type SessionState, type SnowflakeSettings } from './account.ts';
import type { Bindings, Engine } from './engine.ts';
import { type ResultSet, textResult } from './wire-values.ts';

export interface StatementContext {
  engine: Engine;
  settings: SnowflakeSettings;
  session: SessionState;
}

const SHOW_LIMIT = 10_000;
const NAME = String.raw`("(?:[^"]|"")+"|[\w$]+)`;
const PAGE = String.raw`(?: LIMIT (\d+)(?: FROM '((?:[^'\\]|''|\\.)*)')?)?`;
const USE = new RegExp(`^USE (ROLE|WAREHOUSE|DATABASE|SCHEMA) ${NAME}$`, 'i');
const SHOW = new RegExp(`^SHOW (?:TERSE )?(?:DATABASES|SCHEMAS IN DATABASE ${NAME})${PAGE}$`, 'i');
const DONE = textResult('status', ['Statement executed successfully.']);

function readName(text: string): string {
  return text.startsWith('"') ? text.slice(1, -1).replaceAll('""', '"') : text.toUpperCase();
}

function usableWarehouses({ settings, session }: StatementContext): string[] {
  return settings.roles[session.role]?.warehouses ?? settings.warehouses;
}

async function visible(kind: string, context: StatementContext): Promise<string[]> {
  const { engine, settings, session } = context;
  const grants = settings.roles[session.role];
  if (kind === 'role') return Object.keys(settings.roles);
  if (kind === 'warehouse')
    return [...usableWarehouses(context), ...(grants?.monitoredWarehouses ?? [])];
  if (kind === 'schema') return session.database ? engine.schemas(session.database) : [];
  return grants?.databases ?? [...(await engine.databases()), ...settings.emptyDatabases];
}

async function requireVisible(
  kind: string,
  name: string,
  context: StatementContext,
): Promise<void> {
  if ((await visible(kind, context)).includes(name)) return;
  const message =
    'SQL compilation error:\nObject does not exist, or operation cannot be performed.';
  throw new Refusal('002043', message);
}

function page(names: string[], limit = String(SHOW_LIMIT), from?: string): ResultSet {
  if (Number(limit) > SHOW_LIMIT) throw new Refusal('090153', 'The limit is over 10000.');
  const after = from?.replace(/''|\\(.)/g, (_, escaped?: string) => escaped ?? "'");
  const rest = names.toSorted().filter((name) => after === undefined || name > after);
  return textResult('name', rest.slice(0, Number(limit)));
}

async function select(
  sql: string,
  bindings: Bindings,
  context: StatementContext,
): Promise<ResultSet> {
  const { engine, session } = context;
  if (/\bFROM\b/i.test(sql) && !usableWarehouses(context).includes(session.warehouse ?? '')) {
    throw new Refusal('000606', 'No active warehouse selected in the current session.');
  }
  const inReach = (await visible('database', context)).includes(session.database ?? '');
  return engine.select(
    sql,
    bindings,
    inReach ? session : { ...session, database: undefined, schema: undefined },
  );
}

/** Answers the commands that are Snowflake's own, and hands SELECT to DuckDB. */
export async function runStatement(
  sql: string,
  bindings: Bindings,
  context: StatementContext,
): Promise<ResultSet> {
  const { engine, settings, session } = context;
  if (settings.restricted && /^USE (SECONDARY )?ROLE/i.test(sql)) {
    throw new Refusal('003107', 'Current session is restricted. USE ROLE not allowed.');
  }
  if (/^USE SECONDARY ROLES NONE$/i.test(sql)) return DONE;
  if (/^ALTER SESSION SET /i.test(sql)) {
    session.timezone = /\bTIMEZONE = '([\w/]+)'/i.exec(sql)?.[1] ?? session.timezone;
    return DONE;
  }
  const [, used, name] = USE.exec(sql) ?? [];
  if (used && name) {
    const kind = used.toLowerCase();
    await requireVisible(kind, readName(name), context);
    Object.assign(session, kind === 'database' && { schema: undefined }, {
      [kind]: readName(name),
    });
    return DONE;
  }
  if (/^SELECT CURRENT_AVAILABLE_ROLES\(\)$/i.test(sql)) {
    return textResult('CURRENT_AVAILABLE_ROLES()', [
      JSON.stringify(await visible('role', context)),
    ]);
  }
  if (/^SHOW WAREHOUSES$/i.test(sql)) return page(await visible('warehouse', context));
  const [shown, database, limit, from] = SHOW.exec(sql) ?? [];
  if (shown && !database) return page(await visible('database', context), limit, from);
  if (database) {
    await requireVisible('database', readName(database), context);
    return page(await engine.schemas(readName(database)), limit, from);
  }
  if (/^\s*(SELECT|WITH)\b/i.test(sql)) return select(sql, bindings, context);
  throw new Refusal('001003', `SQL compilation error:\nThe stand-in does not know: ${sql}`);
}
