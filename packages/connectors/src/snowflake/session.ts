import type { Frame, Statement } from '@porthole/query';
import { ConnectorError } from '../contract/connector-error.ts';
import type { Session, TableColumn, TableName, TableSearch } from '../contract/session.ts';
import { findColumns, findTables, type Run } from './catalog.ts';
import { quoteName } from './dialect.ts';
import { isRefusal } from './errors.ts';
import type { Link } from './link.ts';
import { type NamedField, withName } from './names.ts';
import { Turns } from './turns.ts';
import { untilAborted } from './until-aborted.ts';

export type Scope = { [Field in NamedField]?: string | undefined };

const FIELDS = ['role', 'warehouse', 'database', 'schema'] as const;
const USE_TIMEOUT_MS = 10_000;
/** Unlike `SELECT 1`, this cannot be answered without a warehouse, or from the result cache. */
const NEEDS_WAREHOUSE = 'SELECT MAX(RANDOM()) FROM TABLE(GENERATOR(ROWCOUNT => 10))';

/** The role and the rest belong to the whole session, so work in different scopes takes turns. */
export class SnowflakeSession implements Session {
  readonly #link: Link;
  readonly #scope: Scope;
  readonly #defaults: Scope;
  readonly #turns = new Turns();
  /** What was last put in use, in Snowflake's own spelling. */
  readonly #current: Scope;

  constructor(link: Link, scope: Scope, defaults: Scope) {
    this.#link = link;
    this.#scope = { ...scope, warehouse: scope.warehouse ?? defaults.warehouse };
    this.#defaults = defaults;
    this.#current = { role: defaults.role };
  }

  query(statement: Statement, signal: AbortSignal): Promise<Frame> {
    return this.within(this.#scope, signal, (run) => run(statement));
  }

  async *stream(statement: Statement, signal: AbortSignal): AsyncGenerator<Frame> {
    const result = await this.within(this.#scope, signal, () =>
      this.#link.execute(statement, signal),
    );
    yield* this.#link.batches(result, signal);
  }

  async listTables(search: TableSearch, signal: AbortSignal): ReturnType<Session['listTables']> {
    this.#requireDatabase();
    return this.within(this.#scope, signal, (run) =>
      findTables(run, search.schema ? { ...search, schema: this.#spell(search.schema) } : search),
    );
  }

  async listColumns({ schema, name }: TableName, signal: AbortSignal): Promise<TableColumn[]> {
    this.#requireDatabase();
    return this.within(this.#scope, signal, (run) => findColumns(run, { schema, name }));
  }

  /** Proves that queries can run in that scope. */
  async test({ role, warehouse, database, schema }: Scope, signal: AbortSignal): Promise<void> {
    const scope = { role, warehouse: warehouse ?? this.#defaults.warehouse, database, schema };
    if (scope.warehouse === undefined) {
      const message = 'This user has no default warehouse. Choose one.';
      throw new ConnectorError('invalid_configuration', message, { field: 'warehouse' });
    }
    await this.within(scope, signal, (run) =>
      withName('warehouse', this.#current.warehouse ?? '', () => run({ sql: NEEDS_WAREHOUSE })),
    );
  }

  /** Runs statements with that scope in use. No role means the user's default. */
  within<Result>(
    scope: Scope,
    signal: AbortSignal,
    work: (run: Run) => Promise<Result>,
  ): Promise<Result> {
    const wanted = { ...scope, role: scope.role ?? this.#defaults.role };
    const result = this.#turns.run(
      JSON.stringify(FIELDS.map((field) => wanted[field])),
      () => this.#enter(wanted),
      () => work((statement) => this.#link.query(statement, signal)),
    );
    return untilAborted(result, signal);
  }

  isOpen(): boolean {
    return this.#link.isOpen();
  }

  close(): Promise<void> {
    return this.#link.close();
  }

  async #enter(scope: Scope): Promise<void> {
    for (const field of FIELDS) {
      const name = scope[field];
      if (name === undefined || (field === 'schema' && scope.database === undefined)) continue;
      await withName(field, name, (spelling) => this.#use(field, spelling));
    }
  }

  async #use(field: NamedField, name: string): Promise<void> {
    // A token that is restricted to one role refuses USE ROLE, even for that role.
    if (field === 'role' && name === this.#current.role) return;
    try {
      // Others wait for this too, so no caller's signal may cut it short.
      const sql = `USE ${field.toUpperCase()} ${quoteName(name)}`;
      await this.#link.execute({ sql }, AbortSignal.timeout(USE_TIMEOUT_MS));
      this.#current[field] = name;
    } catch (error) {
      // Without an answer, nobody knows which role later statements would run as.
      if (!isRefusal(error)) await this.close();
      throw error;
    }
  }

  #spell(schema: string): string {
    return schema === this.#scope.schema ? (this.#current.schema ?? schema) : schema;
  }

  #requireDatabase(): void {
    if (this.#scope.database !== undefined) return;
    throw new ConnectorError('invalid_configuration', 'Choose a database.', { field: 'database' });
  }
}
