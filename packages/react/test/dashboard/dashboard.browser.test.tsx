import { expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { chartAnswer, failure } from '../support/fake-api.ts';
import { chartDataOver, SALES } from '../support/fake-warehouse.ts';
import { button, DATA, orders, rowOf, savedChart, showDashboard } from './show-dashboard.tsx';

const checkbox = (name: string) => page.getByRole('checkbox', { name });
const settled = () =>
  expect.poll(() => document.querySelectorAll('.ph-chart[data-status="loading"]').length).toBe(0);

it('asks nothing for a hidden tab, and keeps the data of one that was left', async () => {
  const { asked } = await showDashboard();
  await expect.poll(orders).toBe('4');
  expect(asked()).toEqual([1, 2, 3]);
  await page.getByRole('tab', { name: 'Main' }).click();
  await userEvent.keyboard('{ArrowRight}');
  await expect.element(button('Japan')).toBeVisible();
  await userEvent.keyboard('{Home}');
  await expect.poll(orders).toBe('4');
  expect(asked()).toEqual([1, 2, 3, 4]);
});

it('refetches only the mounted charts that a filter affects, and narrows and clears dependent filters', async () => {
  const { asked } = await showDashboard({ defaultState: { filters: { nation: ['Spain'] } } });
  await expect.poll(orders).toBe('1');
  await button('Region All').click();
  await checkbox('Asia').click();
  await expect.poll(orders).toBe('3');
  expect(asked()).toEqual([1, 2, 3, 1, 2]);
  await userEvent.keyboard('{Escape}');
  await button('Nation All').click();
  await expect
    .poll(() =>
      page
        .getByRole('checkbox')
        .elements()
        .map((box) => box.parentElement!.textContent),
    )
    .toEqual(['India', 'Japan']);
});

it('keeps the old picture until the new one is ready, and cancels what became stale', async () => {
  const routes = {
    [DATA]: (request) =>
      JSON.stringify(request.body).includes('Asia')
        ? new Promise(() => undefined)
        : chartDataOver(SALES)(request),
  };
  const { api, update } = await showDashboard({ routes });
  await expect.poll(orders).toBe('4');
  await update({ state: { filters: { region: ['Asia'] } } });
  await expect.poll(() => api.to(DATA).length).toBe(5);
  expect(orders()).toBe('4');
  await update({ state: { filters: { region: ['Europe'] } } });
  await expect.poll(orders).toBe('1');
  expect(
    api
      .to(DATA)
      .slice(3, 5)
      .map(({ signal }) => signal.aborted),
  ).toEqual([true, true]);
});

it('cross-filters by click, in a state that a host can observe and restore', async () => {
  const [onStateChange, onSelect] = [vi.fn(), vi.fn()];
  const { update } = await showDashboard({ onStateChange, onSelect });
  await button('Store').click();
  await expect.poll(orders).toBe('1');
  await expect.element(button('Web')).toBeVisible();
  expect(onSelect).toHaveBeenCalledWith(
    expect.objectContaining({ chartId: 2, values: { channel: 'Store' } }),
  );
  const kept = JSON.stringify(onStateChange.mock.lastCall![0]);
  await button('Remove the filter channel: Store').click();
  await expect.poll(orders).toBe('4');

  await update({ state: JSON.parse(kept) });
  await expect.poll(orders).toBe('1');
  // The host is in control now, and has not passed the change back.
  await button('Reset').click();
  await settled();
  expect([orders(), onStateChange.mock.lastCall]).toEqual(['1', [{}]]);
});

const TALL = {
  charts: Array.from({ length: 40 }, (_, index) =>
    savedChart(index + 1, `Chart ${index + 1}`, 'big_number', {
      metrics: ['count'],
      url_params: { index },
    }),
  ),
  dashboard: {
    filters: [],
    layout: {
      tabs: [{ id: 'main', rows: Array.from({ length: 40 }, (_, index) => rowOf(284, index + 1)) }],
    },
  },
};
const mounted = () =>
  [...document.querySelectorAll('.ph-chart')].map((chart) => Number(chart.ariaLabel!.slice(6)));

it.each([
  ['the page', {}, () => document.documentElement],
  ['a box of the host', { height: 600, overflow: 'auto' }, () => document.querySelector('main')!],
])(
  'mounts rows within one view and unmounts them beyond four, when %s scrolls',
  async (_name, style, scroller) => {
    const { asked } = await showDashboard({ ...TALL, style });
    await expect.poll(asked).toEqual([1, 2, 3, 4]);
    await settled();
    scroller().scrollTo({ top: 2000 });
    await expect.poll(mounted).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    scroller().scrollTo({ top: 8000 });
    await expect.poll(() => mounted()[0]).toBe(25);
    scroller().scrollTo({ top: 0 });
    await expect.poll(mounted).toEqual([1, 2, 3, 4]);
    await settled();
    expect(asked().filter((id) => id <= 4)).toEqual([1, 2, 3, 4]);
  },
);

it('keeps rows that left and came back before the page could be told', async () => {
  const batches = new Map();
  let isBusy = false;
  class Batching extends IntersectionObserver {
    constructor(tell, options) {
      batches.set(tell, []);
      super((entries) => (isBusy ? batches.get(tell).push(...entries) : tell(entries)), options);
    }
  }
  vi.stubGlobal('IntersectionObserver', Batching);
  onTestFinished(() => void vi.unstubAllGlobals());
  const firstRow = () =>
    [...batches.values()].flat().filter(({ target }) => target.dataset.row === 'row-1').length;
  const { update } = await showDashboard(TALL);
  await expect.poll(mounted).toEqual([1, 2, 3, 4]);

  isBusy = true;
  scrollTo({ top: 8000 });
  await expect.poll(firstRow).toBe(2);
  scrollTo({ top: 0 });
  await expect.poll(firstRow).toBe(4);
  for (const [tell, entries] of batches) tell(entries);
  await update({});
  expect(mounted()).toEqual([1, 2, 3, 4]);
});

it('loads every tab for printing, and says when it is ready', async () => {
  const ready = Promise.withResolvers();
  await showDashboard({
    print: true,
    onReady: () =>
      ready.resolve(document.querySelectorAll('.ph-chart[data-status="ready"]').length),
  });
  expect(await ready.promise).toBe(4);
});

it('prints the rows of a table beyond its tile, and says which it leaves out', async () => {
  const sales = Array.from({ length: 1001 }, (_, at) => ({ channel: `Channel ${at}` }));
  const query = { columns: ['channel'], metrics: ['count'] };
  await showDashboard({
    print: true,
    charts: [savedChart(1, 'Paged', 'table', query), savedChart(2, 'Whole', 'pivot_table', query)],
    dashboard: { layout: { tabs: [{ id: 'main', rows: [rowOf(200, 1, 2)] }] } },
    routes: { [DATA]: chartDataOver(sales) },
  });
  const drawn = () => [...document.querySelectorAll('.ph-tile tbody')];
  await expect.poll(() => drawn().map(({ rows }) => rows.length)).toEqual([200, 1000]);
  const bottomOf = (element) => element.getBoundingClientRect().bottom;
  for (const body of drawn()) {
    expect(bottomOf(body)).toBeLessThanOrEqual(bottomOf(body.closest('.ph-table-scroller')));
    expect(bottomOf(body)).toBeLessThan(bottomOf(body.closest('.ph-chart')));
  }
  expect(document.body.textContent).toMatch(/Rows 1–200 of 1,001.*Rows 1–1,000 of 1,001/);
});

it('keeps a failure inside its chart, and text as text', async () => {
  const text =
    '## Notes\n**Bold** <img src=x onerror=alert(1)> [bad](javascript:alert(1)) [good](https://example.com)\n\n3. Third';
  const rows = [
    rowOf(200, 1, 3, 99),
    { id: 'notes', height: 40, items: [{ id: 'notes', type: 'text', width: 12, text }] },
  ];
  const routes = {
    [DATA]: (request) =>
      request.body.form_data.slice_id === 3
        ? failure(400, 'No such metric.')
        : chartDataOver(SALES)(request),
  };
  await showDashboard({ dashboard: { layout: { tabs: [{ id: 'main', rows }] } }, routes });
  await expect.element(page.getByRole('alert')).toMatchTextContent('No such metric.');
  await expect.poll(orders).toBe('4');
  await expect.element(page.getByText('This chart is no longer available.')).toBeVisible();
  await expect.element(page.getByRole('heading', { name: 'Notes' })).toBeVisible();
  expect(
    [...document.querySelectorAll('.ph-text :is(a, img)')].map((element) => element.textContent),
  ).toEqual(['good']);
  expect(document.querySelector('.ph-text ol').start).toBe(3);
});

it('counts the last day of a custom range in', async () => {
  const onStateChange = vi.fn();
  await showDashboard({
    dashboard: { filters: [{ id: 'when', name: 'When', type: 'time_range' }] },
    onStateChange,
  });
  await button(/^When/).click();
  await page.getByLabelText('From').fill('2024-02-01');
  await page.getByLabelText('To', { exact: true }).fill('2024-02-29');
  await button('Apply').click();
  expect(onStateChange).toHaveBeenLastCalledWith({ filters: { when: '2024-02-01 : 2024-03-01' } });
  await expect.element(button('When Feb 1, 2024 – Feb 29, 2024')).toHaveFocus();
});

it('writes a restored time as a date', async () => {
  const day = Date.UTC(2024, 2, 5);
  await showDashboard({
    charts: [],
    dashboard: {
      filters: [
        {
          id: 'day',
          name: 'Day',
          type: 'select',
          dataset_id: 1,
          column: 'day',
          default_value: [day],
        },
      ],
    },
    routes: { [DATA]: () => chartAnswer(['day'], [2], [[day]]) },
  });
  await expect.element(button(/Mar 5, 2024/)).toBeVisible();
});
