import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import type { TestClient } from '../support/harness.ts';
import { knownSales, ROWS_EACH, salesUpTo, TENANTS } from './shop.ts';

/** A request that takes longer has hung. The server's own limits are all well below it. */
const HUNG_MS = 25_000;
const PAUSE_MS = 20;

export interface Replica {
  as: (claims: object) => TestClient;
}

/** `read` may come from the cache, and `refresh` needs the warehouse. */
const KINDS = ['read', 'refresh', 'write'] as const;
type Kind = (typeof KINDS)[number];

interface Outcome {
  replica: number;
  kind: Kind;
  /** `ok`, a status with its code, `hung`, or `no answer`. */
  result: string;
  message?: string;
}

const editorOf = (replica: Replica, tenant: string) =>
  replica.as({ sub: `editor@${tenant}`, roles: ['editor'], tenant_id: tenant });

/** Every tenant reads and writes on every replica, until `stop`. A replica may be replaced in the list. */
export function startTraffic(replicas: Replica[], dataset: number) {
  const outcomes: Outcome[] = [];
  const wrongAnswers: object[] = [];
  const acknowledged: { tenant: string; id: number; slice_name: string }[] = [];
  let isRunning = true;

  async function send(client: TestClient, tenant: string, kind: Kind, turn: number) {
    const init = { signal: AbortSignal.timeout(HUNG_MS) };
    if (kind === 'write') {
      const slice_name = randomUUID();
      const chart = { slice_name, viz_type: 'bar', datasource_id: dataset };
      const response = await client.post('/v1/chart', chart, init);
      if (response.status === 201) acknowledged.push({ tenant, id: response.body.id, slice_name });
      return response;
    }
    // All tenants send the same few requests, so a cache that mixed them up would show.
    const item = ROWS_EACH - (turn % 5);
    const response = await client.post(
      '/v1/chart/data',
      salesUpTo(dataset, item, kind === 'refresh'),
      init,
    );
    const rows = response.body?.result?.[0].data;
    if (response.status === 200 && !isDeepStrictEqual(rows, knownSales(tenant, item)))
      wrongAnswers.push({ tenant, item, rows });
    return response;
  }

  async function keepSending(replica: number, tenant: string, kind: Kind) {
    for (let turn = 0; turn < 20_000; turn++) {
      if (!isRunning) return;
      const outcome = await send(editorOf(replicas[replica], tenant), tenant, kind, turn).then(
        ({ status, body }) => ({
          result: status < 300 ? 'ok' : `${status} ${body?.code}`,
          message: body?.message,
        }),
        (error) => ({ result: error.name === 'TimeoutError' ? 'hung' : 'no answer' }),
      );
      outcomes.push({ replica, kind, ...outcome });
      await sleep(PAUSE_MS);
    }
  }

  const senders = [...replicas.keys()].flatMap((replica) =>
    TENANTS.flatMap((tenant) => KINDS.map((kind) => keepSending(replica, tenant, kind))),
  );
  async function stop() {
    isRunning = false;
    await Promise.all(senders);
  }
  onTestFinished(stop, HUNG_MS + 5000);

  /** Waits until each of these kinds has ended like this on each of these replicas, from now on. */
  async function until(
    result: RegExp,
    { kinds = KINDS as readonly Kind[], on = [...replicas.keys()], times = 1 } = {},
  ) {
    const from = outcomes.length;
    const lacking = () =>
      on.flatMap((replica) =>
        kinds.flatMap((kind) => {
          const own = outcomes
            .slice(from)
            .filter((one) => one.replica === replica && one.kind === kind);
          return own.filter((one) => result.test(one.result)).length < times
            ? [{ replica, kind, last: own.at(-1) }]
            : [];
        }),
      );
    await expect.poll(lacking, { timeout: HUNG_MS + 5000, interval: 20 }).toEqual([]);
  }

  return {
    until,
    /** More answers than there are senders, so that some were asked for after this call. */
    flows: (only = {}) => until(/^ok$/, { times: 2 * TENANTS.length, ...only }),
    failures: () => outcomes.filter(({ result }) => result !== 'ok'),
    stop,

    /** Stops, and checks what every fault must leave true. `allowed` are the failures that it may cause. */
    async verify(allowed: RegExp, holders = replicas) {
      await stop();
      expect(wrongAnswers).toEqual([]);
      expect(outcomes.filter(({ result }) => result !== 'ok' && !allowed.test(result))).toEqual([]);
      expect(acknowledged.length).toBeGreaterThan(0);
      for (const holder of holders) {
        const stored = new Set<string>();
        for (const tenant of TENANTS) {
          for (
            let page = 0, charts;
            (charts = (await editorOf(holder, tenant).get(`/v1/chart?page_size=1000&page=${page}`))
              .body.result).length > 0;
            page++
          )
            for (const { id, slice_name } of charts) stored.add(`${tenant} ${id} ${slice_name}`);
        }
        expect(
          acknowledged.filter(
            ({ tenant, id, slice_name }) => !stored.has(`${tenant} ${id} ${slice_name}`),
          ),
        ).toEqual([]);
      }
    },
  };
}
