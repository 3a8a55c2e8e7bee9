import { expect, it, onTestFinished, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { Chart, PortholeProvider, registerChartType } from '../../src/index.ts';
import '../../src/styles.css';
import { chartAnswer, failure, fakeApi } from '../support/fake-api.ts';
import { chartDataOver, SALES } from '../support/fake-warehouse.ts';

const DATA = 'POST /v1/chart/data';
const button = (name: string) => page.getByRole('button', { name, exact: true });
const lines = (part = 'tbody') =>
  [...document.querySelectorAll(`${part} tr[aria-rowindex]`)].map((row) =>
    [...row.children].map((cell) => cell.textContent).join('|'),
  );

async function show(definition, answer = chartDataOver(SALES), props = {}) {
  const columns = Object.keys(SALES[0]!).map((column_name) => ({ column_name }));
  const api = fakeApi({ [DATA]: answer, 'GET /v1/dataset/1': () => ({ result: { columns } }) });
  await render(
    <PortholeProvider url="/api" fetch={api.fetch} locale="en-US">
      <Chart title="Sales" definition={{ datasetId: 1, ...definition }} {...props} />
    </PortholeProvider>,
  );
  return api;
}

it('draws only the rows in view, and sorts and pages through the server', async () => {
  await show(
    { type: 'table', query: { columns: ['id'] } },
    chartDataOver(Array.from({ length: 450 }, (_, id) => ({ id }))),
  );
  await expect.element(page.getByText('Rows 1–200 of 450')).toBeVisible();
  expect(lines().length).toBeLessThan(60);
  document.querySelector('.ph-table-scroller')!.scrollTo({ top: 1e6 });
  await expect.poll(() => lines().at(-1)).toBe('199');
  await button('Next').click();
  await expect.poll(() => lines()[0]).toBe('200');
  await button('id').click();
  await expect.poll(() => lines()[0]).toBe('449');
  await expect.element(page.getByText('Rows 1–200 of 450')).toBeVisible();
});

it('sorts a top two without choosing another two, under a total that is recomputed', async () => {
  const query = {
    columns: ['nation'],
    metrics: ['mean'],
    orderby: [['mean', false]],
    row_limit: 2,
  };
  await show({ type: 'table', query, options: { totals: true } });
  await button('mean').click();
  await expect
    .poll(() => [lines(), lines('tfoot')])
    .toEqual([['Japan|60', 'Spain|110'], ['Total|50']]);
});

it('sorts and pages a top that is longer than a page, without choosing other rows', async () => {
  const query = { columns: ['id'], orderby: [['id', false]], row_limit: 3 };
  await show(
    { type: 'table', query, options: { pageSize: 2 } },
    chartDataOver([1, 2, 3, 4, 5].map((id) => ({ id }))),
  );
  await button('id').click();
  await expect.poll(() => lines()).toEqual(['3', '4']);
  await button('Next').click();
  await expect.poll(() => lines()).toEqual(['5']);
});

it("recomputes a pivot table's subtotals and totals", async () => {
  await show({
    type: 'pivot_table',
    query: { columns: ['region', 'nation', 'channel'], metrics: ['mean'] },
  });
  await expect
    .poll(() => lines('table'))
    .toEqual([
      'region|nation|Store|Web|Total',
      'Asia|India|–|15|15',
      'Asia|Japan|60|–|60',
      'Asia|Subtotal|60|15|30',
      'Europe|Spain|–|110|110',
      'Europe|Subtotal|–|110|110',
      'Total|60|46.67|50',
    ]);
});

it("shows a big number in the dataset's format, with every digit, its change and its trend", async () => {
  const axis = { sqlExpression: 'day', columnType: 'BASE_AXIS', timeGrain: 'P1D' };
  const query = {
    columns: [axis],
    metrics: ['total'],
    time_offsets: ['1 year ago'],
    granularity: 'day',
    time_range: 'Last month',
  };
  const column_info = { total: { verbose_name: null, d3format: '$,.2f' } };
  const api = await show({ type: 'big_number', query }, () => ({
    result: [
      ...chartAnswer(
        ['total', 'total__1 year ago'],
        [0, 0],
        [['9007199254740993.25', '7205759403792794']],
        { column_info },
      ).result,
      ...chartAnswer(
        ['day', 'total'],
        [2, 0],
        [
          [0, 1],
          [86_400_000, 2],
        ],
      ).result,
    ],
  }));
  await expect.element(page.getByText('$9,007,199,254,740,993.25')).toBeVisible();
  await expect.element(page.getByText('+25% vs 1 year ago')).toBeVisible();
  expect([
    document.querySelector('.ph-sparkline'),
    api.requests[0].body.queries[0].columns,
  ]).toEqual([expect.anything(), []]);
});

it('drills from a point to its rows, and gives the focus back', async () => {
  await show({ type: 'table', query: { columns: ['nation'], metrics: ['count'] } });
  await button('India').click();
  await expect
    .poll(() => lines('dialog tbody').toSorted())
    .toEqual(['Asia|India|Web|10', 'Asia|India|Web|20']);
  await userEvent.keyboard('{Escape}');
  await expect.element(button('India')).toHaveFocus();
});

it("has a menu with the data's age, a forced refresh and downloads", async () => {
  const saved = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => undefined);
  onTestFinished(() => saved.mockRestore());
  const api = await show({ type: 'table', query: { columns: ['nation'] } }, (request) => {
    if (request.body.result_format === 'xlsx')
      return failure(403, 'The token lacks the scope "export".');
    if (!request.body.result_format) return chartDataOver(SALES)(request);
    return new Response('nation', {
      headers: { 'content-disposition': "attachment; filename*=UTF-8''Ums%C3%A4tze.csv" },
    });
  });
  await button('Actions for Sales').click();
  await expect.element(page.getByText(/Data read (now|\d+ seconds? ago)/)).toBeVisible();
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => api.requests.at(-1).body.force).toBe(true);

  await button('Actions for Sales').click();
  await page.getByRole('menuitem', { name: 'Download Excel' }).click();
  await expect.element(page.getByRole('alert')).toMatchTextContent('lacks the scope');
  await page.getByRole('menuitem', { name: 'Download CSV' }).click();
  await expect.poll(() => saved.mock.contexts[0]?.download).toBe('Umsätze.csv');
  expect(api.requests.at(-1).body.queries).toEqual([{ columns: ['nation'] }]);
});

it("draws a host's own type once it is registered", async () => {
  await show({ type: 'tally', query: { metrics: ['count'] } });
  await expect.element(page.getByRole('alert')).toMatchTextContent('no chart type "tally"');
  const Tally = ({ data }) => <p>{'|'.repeat(data.result.data[0].count)}</p>;
  onTestFinished(
    registerChartType({
      name: 'tally',
      title: 'Tally',
      load: () => Promise.resolve({ default: Tally }),
    }),
  );
  await expect.element(page.getByText('||||')).toBeVisible();
});
