import { startPostgres } from './postgres.ts';

type GatedWarehouse = Awaited<ReturnType<typeof startPostgres>> & {
  /** A connection's settings for it. */
  configuration: object;
  setGate: (state: 'open' | 'shut') => Promise<unknown>;
  busy: () => Promise<number>;
};

/** A query on the view `gated` runs until the gate is open, and its `stamp` says when it ended. */
export async function startGatedWarehouse(): Promise<GatedWarehouse> {
  const postgres = await startPostgres();
  await postgres.sql(`
    CREATE TABLE gate AS SELECT true AS is_open;
    CREATE FUNCTION pass() RETURNS bigint LANGUAGE plpgsql AS $$ BEGIN
      WHILE NOT (SELECT is_open FROM public.gate) LOOP PERFORM pg_sleep(0.01); END LOOP;
      RETURN extract(epoch FROM clock_timestamp()) * 1000000;
    END $$;
    CREATE VIEW gated AS SELECT stamp FROM pass() AS stamp`);
  const { host, port, username, password } = postgres;
  const configuration = {
    host,
    port,
    auth: { auth_type: 'user_password', username, password },
    database: 'postgres',
    schema: 'public',
    ssl_mode: 'disable',
  };
  return {
    ...postgres,
    configuration,
    setGate: (state: 'open' | 'shut') =>
      postgres.sql(`UPDATE gate SET is_open = ${state === 'open'}`),
    /** Porthole's sessions in the middle of a query or a transaction. */
    busy: async () =>
      (
        await postgres.sql(
          `SELECT 1 FROM pg_stat_activity WHERE client_addr IS NOT NULL AND state <> 'idle'`,
        )
      ).length,
  };
}
