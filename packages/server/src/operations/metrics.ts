import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../services.ts';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 5, 15, 60];

type Sources = Pick<Services, 'activity' | 'warehouses' | 'db' | 'redis'>;

/** No label names a tenant, a user or an object. */
export class Metrics {
  readonly registry: Registry = new Registry();
  readonly requests: Histogram = this.#histogram(
    'http_request_seconds',
    'Time until the answer starts.',
    ['method', 'route', 'status'],
  );
  readonly toolCalls: Histogram = this.#histogram('mcp_tool_call_seconds', 'MCP tool calls.', [
    'tool',
    'version',
    'outcome',
  ]);
  readonly sessionWaits: Histogram = this.#histogram(
    'pool_wait_seconds',
    'Time to get a warehouse session, with any sign-in.',
    [],
  );
  readonly rollupBuilds: Histogram = this.#histogram('rollup_build_seconds', 'Rollup builds.', [
    'outcome',
  ]);

  /** Adds what is read when it is asked for. */
  watch({ activity, warehouses, db, redis }: Sources): void {
    const registers = [this.registry];
    const gauge = (
      name: string,
      help: string,
      labelNames: string[],
      read: (own: Gauge) => unknown,
    ): void => {
      const own: Gauge = new Gauge({
        name: `porthole_${name}`,
        help,
        labelNames,
        registers,
        async collect() {
          own.reset();
          await read(own);
        },
      });
    };
    const answers: Counter = new Counter({
      name: 'porthole_chart_answers_total',
      help: 'Chart queries by what answered: the cache, a rollup or the warehouse.',
      labelNames: ['source'],
      registers,
      collect() {
        answers.reset();
        for (const [source, count] of Object.entries(activity.answers))
          answers.inc({ source }, count);
      },
    });
    gauge('pool_sessions', 'Warehouse sessions.', ['state'], (own) => {
      for (const state of ['busy', 'idle'] as const)
        own.set(
          { state },
          warehouses.load().pools.reduce((sum, pool) => sum + pool[state], 0),
        );
    });
    gauge('pool_queue_depth', 'Queries that wait for a session.', [], (own) =>
      own.set(warehouses.load().waiting),
    );
    gauge('rollups', 'Rollups of all servers.', ['state'], async (own) => {
      const counted = db
        .selectFrom('rollups')
        .select(({ fn }) => ['state', fn.countAll().as('count')])
        .groupBy('state');
      // The rest matters most when the database is away.
      for (const { state, count } of await counted.execute().catch(() => []))
        own.set({ state }, Number(count));
    });
    if (redis)
      gauge('redis_up', 'Whether Redis answers.', [], async (own) =>
        own.set(Number(await redis.answers())),
      );
    gauge('resident_memory_bytes', 'Of the whole process.', [], (own) =>
      own.set(process.memoryUsage.rss()),
    );
  }

  #histogram(name: string, help: string, labelNames: string[]): Histogram {
    return new Histogram({
      name: `porthole_${name}`,
      help,
      labelNames,
      buckets: SECONDS,
      registers: [this.registry],
    });
  }
}
