import { join } from 'node:path';
import type { Figure, Section } from '../harness/figures.ts';
import { inTurns, median, summarize } from '../harness/samples.ts';
import { startChild } from '../harness/child.ts';
import { loadOn, post } from '../harness/load.ts';
import { CHART_DATA, SECRET, tokenOf } from '../harness/porthole.ts';
import { BY_REGION, startPorthole } from './porthole.ts';
import type { Warehouse } from './warehouse.ts';

const ROUNDS = 5;
const ROUND_MS = 1000;
const ROWS = 100;
const VIEWERS = 5000;
const CUBE_QUERY = { dimensions: ['Sales.region'], measures: ['Sales.total', 'Sales.count'] };

export async function measureCached(warehouse: Warehouse): Promise<Section> {
  const tokens = await Promise.all(
    Array.from({ length: VIEWERS }, (_, at) => tokenOf(`viewer-${at}`)),
  );
  const token = tokens[0] as string;

  await using porthole = await startPorthole(warehouse, 'few_sales');
  const ours = { port: porthole.port, path: CHART_DATA, body: porthole.bodyOf(BY_REGION) };
  await post(ours, token);
  const body = await post(ours, token);
  const [result] = (JSON.parse(body) as { result: { is_cached: unknown; data: unknown[] }[] })
    .result;
  if (!result?.is_cached || result.data.length !== ROWS) throw new Error(`Porthole gave ${body}`);

  await using bare = await startChild(join(import.meta.dirname, 'servers/bare.js'), { body });
  const { host, port, username: user, password } = warehouse;
  await using cube = await startChild(join(import.meta.dirname, 'servers/cube.js'), {
    secret: SECRET,
    database: { host, port, user, password, database: 'postgres' },
  });
  const cubes = {
    port: cube.port,
    path: '/cubejs-api/v1/load',
    body: JSON.stringify({ query: CUBE_QUERY }),
  };
  const answer = await post(cubes, token);
  if ((JSON.parse(answer) as { data?: unknown[] }).data?.length !== ROWS)
    throw new Error(`Cube gave ${answer}`);

  const loads = {
    bare: loadOn({ ...ours, port: bare.port }, [token]),
    one: loadOn(ours, [token]),
    many: loadOn(ours, tokens),
    cube: loadOn(cubes, [token]),
  };
  const names = Object.keys(loads) as (keyof typeof loads)[];
  for (const name of names) await loads[name](ROUND_MS);
  const rates = await inTurns(names, ROUNDS, (name) => loads[name](ROUND_MS));
  const ratio = (name: string, over: number[], under: number[], atLeast?: number): Figure => ({
    name,
    value: median(over.map((rate, round) => rate / (under[round] ?? NaN))),
    unit: '×',
    target: atLeast === undefined ? undefined : { atLeast },
  });
  return {
    title: `Cached answers of ${ROWS} rows, ${(body.length / 1000).toFixed(1)} kB`,
    figures: [
      summarize('Bare Node server', rates.bare, '/s'),
      summarize('Porthole, one viewer', rates.one, '/s'),
      summarize(`Porthole, ${VIEWERS} viewers`, rates.many, '/s'),
      summarize('Cube, one viewer', rates.cube, '/s'),
      ratio('One viewer, to bare', rates.one, rates.bare, 0.334),
      ratio('One viewer, to Cube', rates.one, rates.cube, 5),
      ratio(`${VIEWERS} viewers, to bare`, rates.many, rates.bare),
      ratio(`${VIEWERS} viewers, to Cube’s one`, rates.many, rates.cube),
    ],
  };
}
