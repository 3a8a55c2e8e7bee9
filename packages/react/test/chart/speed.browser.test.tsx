import { StrictMode } from 'react';
import { expect, it } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { Ask, Chart, PortholeProvider, SqlEditor } from '../../src/index.ts';
import '../../src/styles.css';
import { expectAccessible } from '../dynamic-form/show-form.tsx';
import { chartAnswer, fakeApi } from '../support/fake-api.ts';

const DATA = 'POST /v1/chart/data';
const CANCEL = 'DELETE /v1/job/j';
const button = (name) => page.getByRole('button', { name, exact: true });
const untilAborted = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', reject));
const MONTH = { sqlExpression: 'day', label: 'day', columnType: 'BASE_AXIS', timeGrain: 'P1M' };

/** One result for each query. Only the last has `last`. */
function answer({ body }, last = {}, rows = [[0, 'Asia', 1200]]) {
  const [result] = chartAnswer(['day', 'region', 'count'], [2, 1, 0], rows).result;
  const marked = { ...result, acceleration: { ...result.acceleration, ...last } };
  return { result: [...body.queries.slice(1).map(() => result), marked] };
}

async function show(routes, type = 'table', more = {}) {
  const api = fakeApi(routes);
  const query = { columns: [MONTH, 'region'], metrics: ['count'], ...more };
  const screen = await render(
    <StrictMode>
      <main>
        <PortholeProvider url="/api" fetch={api.fetch} locale="en-US">
          <Chart
            title="Sales"
            definition={{ datasetId: 1, type, query, options: { totals: true } }}
          />
        </PortholeProvider>
      </main>
    </StrictMode>,
  );
  return { api, ...screen };
}

it('shows a job under the old picture, cancels it, and tries the same refresh again', async () => {
  const job = { id: 'j', elapsed_ms: 65_000, done: 1, total: 3 };
  const { api, unmount } = await show({
    [DATA]: (request) =>
      request.body.force ? Response.json({ job }, { status: 202 }) : answer(request),
    'GET /v1/job/j': untilAborted,
    [CANCEL]: () => ({}),
  });
  await button('Actions for Sales').click();
  await page.getByRole('menuitem', { name: 'Refresh data' }).click();
  // It counts on between polls.
  await expect
    .poll(() => page.getByRole('timer').query()?.textContent)
    .toMatch(/^1:(0[6-9]|[1-5]\d) · 1 of 3 queries done$/);
  await expectAccessible();
  await button('Cancel').click();
  await expect.element(page.getByText('Cancelled. This is the earlier result.')).toBeVisible();
  await expect.element(page.getByRole('cell', { name: 'Asia' })).toBeVisible();
  await expect.element(button('Try again')).toHaveFocus();
  await expect.poll(() => api.to(CANCEL).length).toBe(1);
  await button('Try again').click();
  await expect.element(button('Cancel')).toBeVisible();
  await unmount();
  await expect.poll(() => api.to(CANCEL).length).toBe(2);
});

it.for(['table', 'pivot_table', 'big_number', 'line'])(
  'samples every query of a %s, and marks it',
  async (type) => {
    const { api } = await show(
      { [DATA]: (request) => answer(request, { approximate: 'sample' }) },
      type,
      { sample_percent: 1 },
    );
    await expect.element(page.getByText('Approximate: from a sample')).toBeVisible();
    expect(new Set(api.requests[0].body.queries.map((one) => one.sample_percent))).toEqual(
      new Set([1]),
    );
  },
);

it('marks a sample that found no rows', async () => {
  await show({ [DATA]: (request) => answer(request, { approximate: 'sample' }, []) }, 'line');
  await expect.element(page.getByText('No data')).toBeVisible();
  await expect.element(page.getByText('Approximate: from a sample')).toBeVisible();
});

it.for([
  [
    { source: 'rollup', approximate: 'distinct_count' },
    /from a rollup$/,
    ['Approximate distinct count'],
  ],
  [{ source: 'cache', stale: true }, /It is stale/, []],
])('says where the data of %o came from', async ([origin, age, marks]) => {
  await show({ [DATA]: (request) => answer(request, origin) });
  await button('Actions for Sales').click();
  await expect.element(page.getByText(age)).toBeVisible();
  expect(
    [...document.querySelectorAll('[data-approximate]')].map((one) => one.textContent),
  ).toEqual(marks);
});

it.for([
  ['sql', <SqlEditor key="sql" defaultValue="SELECT 1" />, () => button('Run').click()],
  [
    'ask',
    <Ask key="ask" />,
    async () => {
      await page.getByRole('textbox', { name: 'Question' }).fill('How many?');
      await userEvent.keyboard('{Enter}');
    },
  ],
])('shows the time of a job of /v1/%s, and cancels it', async ([path, widget, start]) => {
  const job = { id: 'j', elapsed_ms: 120_000, done: 0, total: 1 };
  const api = fakeApi({
    'GET /v1/sql/databases': () => ({ result: [{ id: 1, name: 'Shop', type: 'postgres' }] }),
    'GET /v1/sql/tables': () => ({ result: [] }),
    [`POST /v1/${path}`]: () => Response.json({ job }, { status: 202 }),
    'GET /v1/job/j': untilAborted,
    [CANCEL]: () => ({}),
  });
  await render(
    <PortholeProvider url="/api" fetch={api.fetch}>
      {widget}
    </PortholeProvider>,
  );
  await start();
  await expect.poll(() => page.getByRole('timer').query()?.textContent).toMatch(/^2:\d\d$/);
  await page.getByRole('button', { name: /^(Cancel|Stop)$/ }).click();
  await expect.poll(() => api.to(CANCEL).length).toBe(1);
  expect(page.getByRole('timer').query()).toBeNull();
});
