import { DuckDBInstance } from '@duckdb/node-api';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { clausePoints, Coordinator, makeClient, Selection } from '@uwdata/mosaic-core';
import { count, Query, sql, sum } from '@uwdata/mosaic-sql';
import { CHARTS, NAMES } from './flight-charts.ts';

const OFFLINE = { autoinstall_known_extensions: 'false', autoload_known_extensions: 'false' };

/** Mosaic with its defaults, on the DuckDB that Porthole has, and with its summaries in memory. */
export async function start(path) {
  const instance = await DuckDBInstance.create(':memory:', OFFLINE);
  const idle = await Promise.all(NAMES.map(() => instance.connect()));
  await idle[0].run(
    `ATTACH '${path}' AS file (READ_ONLY); CREATE VIEW flights AS FROM file.flights`,
  );

  let asked = [];
  let encodingMs = 0;
  const connector = {
    async query({ type, sql: text }) {
      asked.push(text);
      const connection = idle.pop() ?? (await instance.connect());
      const reader = await connection.runAndReadAll(text).finally(() => idle.push(connection));
      if (type === 'exec') return undefined;
      // Its own connectors get Arrow from DuckDB, so making it here is not held against it.
      const began = performance.now();
      const columns = Object.entries(reader.getColumnsObjectJS()).map(([name, values]) => [
        name,
        values.map((value) => (typeof value === 'bigint' ? Number(value) : value)),
      ]);
      const bytes = tableToIPC(tableFromArrays(Object.fromEntries(columns)), {});
      encodingMs += performance.now() - began;
      return bytes;
    },
  };

  const coordinator = new Coordinator(connector, { logger: null });
  const selection = Selection.single({ cross: true });
  let tables = {};
  const clients = {};
  for (const name of NAMES) {
    clients[name] = makeClient({
      coordinator,
      selection,
      query: (filter = []) =>
        Query.from('flights')
          .select({ [name]: fieldOf(name), count: count(), minutes: sum('delay') })
          .where(filter)
          .groupby(name),
      queryResult: (table) => (tables[name] = table),
    });
    await clients[name].pending;
  }

  return {
    async click(chart, values) {
      [tables, asked, encodingMs] = [{}, [], 0];
      const began = performance.now();
      selection.update(
        clausePoints(
          [fieldOf(chart)],
          values.map((value) => [value]),
          { source: clients[chart] },
        ),
      );
      await selection.pending('value');
      const ms = performance.now() - began - encodingMs;
      if (asked.length === 0 || !asked.every((text) => text.includes('preagg_')))
        throw new Error(`Mosaic did not pre-aggregate: ${asked.join('; ')}`);
      const rows = Object.entries(tables).map(([name, table]) => [name, table.toArray()]);
      return { ms, update: Object.fromEntries(rows) };
    },
    async [Symbol.asyncDispose]() {
      coordinator.clear();
      for (const connection of idle) connection.closeSync();
      instance.closeSync();
    },
  };
}

function fieldOf(name) {
  return CHARTS[name] === name ? name : sql([CHARTS[name]]);
}
