import { getInstanceByDom } from 'echarts/core';
import { StrictMode } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Chart, PortholeProvider } from '../../src/index.ts';
import '../../src/styles.css';
import { chartAnswer, fakeApi } from '../support/fake-api.ts';

const DAY = 86_400_000;
const BY_DAY = { sqlExpression: 'day', columnType: 'BASE_AXIS', timeGrain: 'P1D' };
const SALES = chartAnswer(
  ['region', 'channel', 'count'],
  [1, 1, 0],
  [
    ['Asia', 'Web', 10],
    ['Europe', 'Web', 30],
  ],
);
const SPLIT = { columns: ['region', 'channel'], metrics: ['count'] };

async function draw(type, query, answer, { options, dir, container, ...props } = {}) {
  const api = fakeApi({
    'POST /v1/chart/data': () => answer,
    'GET /v1/dataset/1': () => ({ result: { columns: [{ column_name: 'region' }] } }),
  });
  const screen = await render(
    <StrictMode>
      <PortholeProvider url="/api" fetch={api.fetch} locale="en-US">
        <div dir={dir} style={{ width: 400, overflow: 'hidden' }}>
          <Chart definition={{ datasetId: 1, type, query, options }} {...props} />
        </div>
      </PortholeProvider>
    </StrictMode>,
    { container },
  );
  const find = (selector) => screen.container.querySelector(selector);
  await vi.waitUntil(() => find('canvas'), { timeout: 20_000 });
  const box = find('.ph-chart-canvas');
  const chart = getInstanceByDom(box);
  const positionOf = (point) => {
    const [x, y] = chart.convertToPixel({ gridIndex: 0 }, point);
    return { x, y };
  };
  const plot = page.getByRole('figure').first();
  /** Playwright's positions count from inside the figure's border. */
  const inFigure = ({ x, y }) => {
    const [inner, outer] = [box, find('.ph-chart')].map((one) => one.getBoundingClientRect());
    return { x: x + inner.x - outer.x - 1, y: y + inner.y - outer.y - 1 };
  };
  const place = (point) => inFigure(Array.isArray(point) ? positionOf(point) : point);
  return {
    api,
    screen,
    chart,
    find,
    positionOf,
    click: (point, more) => plot.click({ position: place(point), ...more }),
    async expectTooltip(point, text) {
      await plot.hover({ position: place(point) });
      await expect.poll(() => find('.ph-tooltip')?.textContent).toBe(text);
    },
    table: () =>
      [...find('table').rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    legend: () => [...find('.ph-legend').children].map((item) => item.textContent),
  };
}

it.each([
  ['bar', {}, [1, 15], { region: 'Europe', channel: 'Web' }],
  ['bar', { horizontal: true }, [15, 1], { region: 'Europe', channel: 'Web' }],
  ['bar', {}, [0, 25], { region: 'Asia' }],
  ['line', {}, [0, 10], { region: 'Asia', channel: 'Web' }],
  ['area', { stacked: true }, [1, 28], { region: 'Europe' }],
  ['heatmap', {}, [1, 0], { region: 'Europe', channel: 'Web' }],
  ['pie', {}, { x: 280, y: 134 }, { region: 'Europe', channel: 'Web' }],
])('%s %j: a click at %j selects %j', async (type, options, point, values) => {
  const onSelect = vi.fn();
  const { click } = await draw(type, SPLIT, SALES, { options, onSelect });
  await click(point);
  expect(onSelect.mock.calls).toMatchObject([[{ values }]]);
});

it('shows the rows of a point on a right click, without selecting it', async () => {
  const onSelect = vi.fn();
  const { click, api } = await draw('bar', SPLIT, SALES, { onSelect });
  await click([0, 5], { button: 'right' });
  await expect
    .poll(() => api.to('POST /v1/chart/data')[1]?.body.queries[0].filters)
    .toMatchObject([
      { col: 'region', val: 'Asia' },
      { col: 'channel', val: 'Web' },
    ]);
  expect(onSelect).not.toHaveBeenCalled();
});

it('fades what lies outside the selection', async () => {
  const { find, positionOf } = await draw('bar', SPLIT, SALES, { selected: { region: 'Asia' } });
  const alphaAt = ({ x, y }) => find('canvas').getContext('2d').getImageData(x, y, 1, 1).data[3];
  expect([0, 1].map((at) => alphaAt(positionOf([at, 5])))).toEqual([255, 64]);
});

it('mirrors when the direction changes, and is disposed of on unmount', async () => {
  const { positionOf, find, chart, screen } = await draw('bar', SPLIT, SALES);
  const step = () => Math.sign(positionOf([1, 0]).x - positionOf([0, 0]).x);
  expect(step()).toBe(1);
  find('.ph-chart').parentElement.dir = 'rtl';
  await expect.poll(step).toBe(-1);
  await screen.unmount();
  expect(chart.isDisposed()).toBe(true);
});

it.each([2, 14])('keeps the labels of %i categories inside the canvas', async (count) => {
  const rows = Array.from({ length: count }, (_, at) => [`gypsy jumping ${at}`, 'Web', at]);
  const { find } = await draw(
    'bar',
    SPLIT,
    chartAnswer(['region', 'channel', 'count'], [1, 1, 0], rows),
  );
  const canvas = find('canvas');
  const hasInk = (lines) =>
    canvas
      .getContext('2d')
      .getImageData(0, canvas.height - lines, canvas.width, lines)
      .data.some(Boolean);
  expect([hasInk(1), hasInk(20)]).toEqual([false, true]);
});

it.each([
  ['count, DE', 'count__1 year ago, DE'],
  ['DE', '1 year ago, DE'],
])('pairs the pivoted %s with %s', async (now, before) => {
  const query = { columns: [BY_DAY, 'country'], metrics: ['count'], time_offsets: ['1 year ago'] };
  const answer = chartAnswer(
    ['day', now, before],
    [2, 0, 0],
    [
      [0, 5, 2],
      [DAY, 6, 3],
      [2 * DAY, 7, 4],
    ],
  );
  const onSelect = vi.fn();
  const { chart, expectTooltip, click } = await draw('line', query, answer, { onSelect });
  const [own, shifted] = chart.getOption().series.map(({ lineStyle }) => lineStyle);
  expect(shifted).toMatchObject({ color: own.color, type: [5, 4] });
  await expectTooltip([DAY, 1], 'Jan 2, 1970DE6DE (1 year ago)3');
  await click([1.3 * DAY, 6.3]);
  expect(onSelect.mock.calls).toMatchObject([[{ values: { day: DAY, country: 'DE' } }]]);
});

it('draws forecasts and annotations, and names them in the tooltip', async () => {
  const annotation_layers = [
    { name: 'Goal', annotationType: 'FORMULA', value: '2 * 4' },
    { name: 'News', annotationType: 'EVENT', sourceType: 'NATIVE', value: 1 },
    { name: 'Plan', annotationType: 'TIME_SERIES', sourceType: 'line', value: 2 },
    { name: 'Off', annotationType: 'FORMULA', value: '1', show: false },
  ];
  const annotation_data = {
    News: { columns: [], records: [{ start_dttm: DAY, short_descr: '<i>Launch</i>' }] },
    Plan: {
      columns: ['t', 'n'],
      records: [
        { t: -DAY, n: 1 },
        { t: DAY, n: 9 },
      ],
    },
  };
  const answer = chartAnswer(
    ['day', 'count', 'count__yhat', 'count__yhat_lower', 'count__yhat_upper'],
    [2, 0, 0, 0, 0],
    [
      [0, 5, 5, 4, 6],
      [DAY, null, 6, 3, 7],
      [2 * DAY, null, 7, 2, 8],
    ],
    { annotation_data },
  );
  const { legend, expectTooltip } = await draw(
    'bar',
    { columns: [BY_DAY], metrics: ['count'], annotation_layers },
    answer,
  );
  expect(legend()).toEqual(['count', 'Forecast', 'Goal', 'News', 'Plan']);
  await expectTooltip([DAY, 1], 'Jan 2, 1970Forecast6Likely range3 – 7Goal8<i>Launch</i>Plan9');
});

it('bins every row, and gives screen readers the bins', async () => {
  const answer = chartAnswer(['amount'], [0], [[1], [1], [9.5], [10], [null]], { truncated: true });
  const { api, table, screen } = await draw(
    'histogram',
    { columns: ['amount'], metrics: [] },
    answer,
    { options: { bins: 3 } },
  );
  expect(api.requests[0].body.queries).toEqual([{ columns: ['amount'] }]);
  expect(table()).toEqual([
    ['amount', 'Count'],
    ['0 to under 5', '2'],
    ['5 to under 10', '1'],
    ['10 to under 15', '1'],
  ]);
  expect(screen.container.textContent).toMatch(/cannot be drawn here: 1\..*first 5 rows/);
});

it('gives screen readers the statistics of a box plot, and selects a box', async () => {
  const answer = chartAnswer(
    ['team', 'hours'],
    [1, 0],
    [1, 2, 3, 4, 100].map((hours) => ['A', hours]),
  );
  const onSelect = vi.fn();
  const { table, click } = await draw('box_plot', { columns: ['team', 'hours'] }, answer, {
    onSelect,
  });
  expect(table()[1]).toEqual(['A', '4', '4', '3', '2', '1', '22', '5', '1']);
  await click([0, 50]);
  expect(onSelect.mock.calls).toMatchObject([[{ values: { team: 'A' } }]]);
});

it('shows a tooltip in a shadow root, within the plot', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: 'open' });
  root.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));
  const container = root.appendChild(document.createElement('div'));
  const answer = chartAnswer(
    ['name', 'a', 'b'],
    [1, 0, 0],
    [
      ['One', 1, 2],
      ['Two', 3, '9007199254740993'],
    ],
  );
  const { expectTooltip, find } = await draw(
    'scatter',
    { columns: ['name'], metrics: ['a', 'b'] },
    answer,
    { container },
  );
  await expectTooltip([3, 2 ** 53], 'Twoa3b9,007,199,254,740,993');
  const [tip, plot] = ['.ph-tooltip', '.ph-chart-canvas'].map((one) =>
    find(one).getBoundingClientRect(),
  );
  expect(tip.right).toBeLessThanOrEqual(plot.right + 1);
  expect(tip.top).toBeGreaterThanOrEqual(plot.top - 1);
});

it('downloads a PNG on the surface colour, with the legend above the plot', async () => {
  const createUrl = vi.spyOn(URL, 'createObjectURL');
  onTestFinished(() => createUrl.mockRestore());
  const { chart } = await draw('pie', SPLIT, SALES, { theme: 'dark', title: 'Sales' });
  await page.getByRole('button', { name: 'Actions for Sales' }).click();
  await page.getByText('Download image').click();
  const image = await createImageBitmap(
    await vi.waitUntil(() => createUrl.mock.lastCall?.[0], { timeout: 10_000 }),
  );
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const colourAt = (x, y) => [...pen.getImageData(x * 2, y * 2, 1, 1).data];
  expect(image.width).toBe((chart.getWidth() + 40) * 2);
  expect(colourAt(1, 1).map((part) => part > 60)).toEqual([false, false, false, true]);
  expect([colourAt(24, 53), colourAt(300, 210)]).toEqual([
    [245, 164, 82, 255],
    [245, 164, 82, 255],
  ]);
});

it('writes into a PNG that its numbers are estimates, and not all there are', async () => {
  const fillText = vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText');
  onTestFinished(() => fillText.mockRestore());
  const [result] = SALES.result;
  const acceleration = { ...result.acceleration, approximate: ['sample'] };
  await draw(
    'bar',
    SPLIT,
    { result: [{ ...result, acceleration, truncated: true }] },
    { title: 'Sales' },
  );
  await page.getByRole('button', { name: 'Actions for Sales' }).click();
  await page.getByText('Download image').click();
  await expect
    .poll(() => fillText.mock.calls.map(([text]) => text))
    .toEqual(
      expect.arrayContaining([
        '≈ Approximate: from a sample',
        'Showing the first 2 rows. More rows match.',
      ]),
    );
});
