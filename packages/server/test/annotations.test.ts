import { expect, it, onTestFinished } from 'vitest';
import { createShopDataset, requestOf, SHOP_SQL, writeDuckDbFile } from './support/duckdb-file.ts';
import { startPorthole } from './support/harness.ts';

it('draws a stored layer for those who may read it, or a chart saved with it', async () => {
  const server = startPorthole();
  onTestFinished(() => server.close());
  const { operator } = server;
  await writeDuckDbFile(server, 'shop.duckdb', SHOP_SQL);
  const { datasetId: id } = await createShopDataset(operator, { shared: true });
  const layer = await operator.create('/v1/annotation_layer', { name: 'Launches' });
  const path = `/v1/annotation_layer/${layer}/annotation`;
  const made = await operator.create(path, {
    short_descr: 'Lunch',
    start_dttm: '2024-02-01 09:00',
  });
  expect(
    (await operator.put(`${path}/${made}`, { short_descr: 'Launch' })).body.result.end_dttm,
  ).toBe('2024-02-01T09:00:00.000Z');
  expect(
    (
      await operator.post(path, {
        short_descr: 'Back',
        start_dttm: '2024-02-02',
        end_dttm: '2024-02-01',
      })
    ).status,
  ).toBe(400);

  const request = requestOf(id, {
    metrics: ['count'],
    annotation_layers: [
      { name: 'Events', annotationType: 'EVENT', sourceType: 'NATIVE', value: layer },
    ],
  });
  const acme = server.tenant('acme');
  expect([
    (await acme.post('/v1/chart/data', request)).status,
    (await acme.get(path)).status,
  ]).toEqual([404, 404]);
  const chart = await operator.create('/v1/chart', {
    slice_name: 'Marked',
    viz_type: 'line',
    datasource_id: id,
    query_context: request,
    shared: true,
  });
  const { body } = await acme.post('/v1/chart/data', { ...request, time_zone: 'Europe/Berlin' });
  expect(body.result[0].annotation_data.Events.records).toMatchObject([
    { short_descr: 'Launch', start_dttm: Date.parse('2024-02-01T10:00Z') },
  ]);

  expect((await operator.delete(`/v1/annotation_layer/${layer}`)).body.details.used_by).toEqual([
    { type: 'chart', id: chart, name: 'Marked' },
  ]);
  await operator.delete(`${path}/${made}`);
  expect((await operator.get(path)).body.count).toBe(0);
});
