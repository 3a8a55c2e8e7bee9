import { columnValuesQuerySchema, savedChartDataQuerySchema } from '@porthole/protocol';
import { Hono } from 'hono';
import { savedRequest } from '../charts/saved-queries.ts';
import { exportResponse } from '../exports/export-response.ts';
import { badRequest } from '../http/api-error.ts';
import type { AppContext, AppEnv } from '../http/context.ts';
import { jsonBytes } from '../http/response-headers.ts';
import { readForm, readId, readQuery, readText } from '../http/read-request.ts';
import { prefersJob, respondAsJob } from '../jobs/routes.ts';
import type { Services } from '../services.ts';
import { columnValues } from './column-values.ts';
import type { PreparedRequest } from './prepare-request.ts';

/** A download is started by posting a form, whose `form_data` holds the request. */
async function readRequestText(c: AppContext): Promise<string> {
  const form = readForm(c);
  return form ? ((await form).get('form_data') ?? '') : readText(c);
}

export function chartDataRoutes(services: Services): Hono<AppEnv> {
  const { chartData, charts } = services;

  async function respond(c: AppContext, prepared: PreparedRequest): Promise<Response> {
    const principal = c.get('principal');
    c.set('subject', {
      dataset_id: prepared.view.dataset.id,
      format: prepared.request.result_format ?? undefined,
    });
    const format = prepared.request.result_format ?? 'json';
    if (format === 'json') {
      if (prefersJob(c))
        return respondAsJob(c, services, (waiter) => chartData.json(principal, prepared, waiter));
      return jsonBytes(c, await chartData.json(principal, prepared, c.req.raw));
    }
    const name = prepared.chart?.slice_name ?? prepared.view.dataset.table_name;
    return exportResponse(
      c,
      { format, name, tables: chartData.tables(principal, prepared) },
      services.settings,
    );
  }

  return new Hono<AppEnv>()
    .post('/chart/data', async (c) =>
      respond(
        c,
        await chartData.prepareText(c.get('principal'), await readRequestText(c), c.req.raw),
      ),
    )
    .get('/chart/:id/data', async (c) => {
      const chart = await charts.requireReadable(c.get('principal'), readId(c));
      const { format, type, force, time_zone } = readQuery(c, savedChartDataQuerySchema);
      const saved = savedRequest(chart);
      if (!saved)
        throw badRequest(
          'The chart has no query_context, and its params name no columns or metrics.',
        );
      const request = {
        ...saved,
        result_format: format,
        result_type: type,
        force,
        time_zone: time_zone ?? saved.time_zone,
        form_data: {
          viz_type: chart.viz_type,
          ...(JSON.parse(chart.params) as object),
          ...saved.form_data,
          slice_id: chart.id,
        },
      };
      return respond(c, await chartData.prepare(c.get('principal'), request, c.req.raw.signal));
    })
    .get('/datasource/table/:id/column/:column/values', async (c) => {
      const asked = {
        ...readQuery(c, columnValuesQuerySchema),
        id: readId(c),
        column: c.req.param('column'),
      };
      return c.json(await columnValues(services, c.get('principal'), asked, c.req.raw.signal));
    });
}
