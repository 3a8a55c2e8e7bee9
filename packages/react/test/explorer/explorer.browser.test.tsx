import { StrictMode } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { Explorer, PortholeProvider, registerChartType } from '../../src/index.ts';
import '../../src/styles.css';
import { expectAccessible } from '../dynamic-form/show-form.tsx';
import { chartAnswer, failure, fakeApi } from '../support/fake-api.ts';
import { chartDataOver, SALES } from '../support/fake-warehouse.ts';

const column = (column_name, verbose_name, type_generic) => ({
  column_name,
  verbose_name,
  type_generic,
  is_dttm: type_generic === 2,
  groupby: true,
  filterable: true,
});
const dataset = {
  id: 1,
  table_name: 'sales',
  columns: [
    column('region', 'Region', 1),
    column('nation', 'Nation', 1),
    column('amount', 'Amount', 0),
    column('day', 'Day', 2),
  ],
  metrics: [
    { metric_name: 'count', verbose_name: 'Orders' },
    { metric_name: 'mean', verbose_name: 'Mean' },
  ],
};
const table = (query) => ({
  datasetId: 1,
  type: 'table',
  query: { columns: ['region'], metrics: ['count'], ...query },
});
const VALUES = 'GET /v1/datasource/table/1/column/nation/values';
const box = (name) => page.getByRole('combobox', { name, exact: true });
const button = (name) => page.getByRole('button', { name, exact: true });
const cell = (name) => page.getByRole('cell', { name, exact: true });

async function pick(name, option) {
  await box(name).click();
  await page.getByRole('option', { name: option, exact: true }).click();
  await userEvent.keyboard('{Escape}');
}

async function show(props, routes) {
  await page.viewport(1100, 1100);
  const api = fakeApi({
    'GET /v1/me': () => ({ result: { kind: 'user', roles: ['editor'] } }),
    'GET /v1/dataset': () => ({ count: 1, result: [dataset] }),
    'GET /v1/dataset/1': () => ({ result: dataset }),
    'POST /v1/chart/data': chartDataOver(SALES),
    [VALUES]: ({ query }) => ({
      result: query.search ? ['Spain'] : ['India', null],
      truncated: !query.search,
    }),
    ...routes,
  });
  const onChange = vi.fn();
  const host = (more) => (
    <StrictMode>
      <main>
        <PortholeProvider url="/api" fetch={api.fetch}>
          <Explorer datasetId={1} defaultValue={table()} onChange={onChange} {...props} {...more} />
        </PortholeProvider>
      </main>
    </StrictMode>
  );
  const { rerender } = await render(host());
  return {
    api,
    onChange,
    last: () => onChange.mock.lastCall?.[0],
    update: (more) => rerender(host(more)),
  };
}

it('previews each choice, and reports nothing before the first', async () => {
  const { onChange, last } = await show();
  await expect.element(cell('Asia')).toBeVisible();
  expect(onChange).not.toHaveBeenCalled();
  await pick('Dimensions', 'Nation');
  await expect.element(cell('Japan')).toBeVisible();
  await button('Swap their order').click();
  await button('Remove Orders').click();
  await expect.poll(() => last().query).toEqual({ columns: ['nation', 'region'] });
  await expectAccessible();
});

it('searches a cut list of values, and filters only once one is chosen', async () => {
  const { api, onChange, last } = await show();
  await button('Add filter').click();
  await pick('Column', 'Nation');
  await box('Values').click();
  await expect.element(page.getByRole('option', { name: '(no value)' })).toBeVisible();
  await box('Values').fill('spa');
  await expect.element(page.getByRole('option', { name: 'Spain' })).toBeVisible();
  expect(api.to(VALUES).at(-1).query.search).toBe('spa');
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.keyboard('{Enter}');
  await expect.element(cell('Europe')).toBeVisible();
  await expect.element(cell('Asia')).not.toBeInTheDocument();
  await expectAccessible();
  await button('Done').click();
  await expect.element(button('Add filter')).toHaveFocus();

  await button('Edit filter: Nation is Spain').click();
  await pick('Condition', 'is not');
  await expect
    .poll(() => last().query.filters)
    .toEqual([{ col: 'nation', op: 'NOT IN', val: ['Spain'] }]);
  await pick('Column', 'Amount');
  await expect.element(box('Condition')).toHaveValue('is at least');
  expect(last().query.filters).toEqual([]);
  await page.getByLabelText('Value', { exact: true }).fill('15');
  await button('Done').click();
  await button('Remove filter: Amount is at least 15').click();
  expect(last().query.filters).toEqual([]);
});

it('asks for nothing half-typed or invalid', async () => {
  const { onChange, last } = await show();
  await page.getByText('Sort and limit').click();
  await page.getByLabelText('Row limit').click();
  await userEvent.keyboard('-5{Enter}');
  await expect.element(page.getByLabelText('Row limit')).toBeInvalid();
  await userEvent.keyboard('{Backspace}{Backspace}125');
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => last()?.query.row_limit).toBe(125);
  expect(onChange).toHaveBeenCalledOnce();
});

it("shows the server's reason beside a typed range, and keeps the chart", async () => {
  const { api, onChange } = await show(
    {},
    { 'GET /v1/time_range/': () => failure(400, 'Not a range.') },
  );
  await box('Time range').click();
  await userEvent.keyboard('soon{Enter}');
  await expect.element(box('Time range')).toHaveAccessibleDescription(/Not a range/);
  await expect.element(box('Time range')).toHaveValue('soon');
  await expect.element(cell('Asia')).toBeVisible();
  await expect.element(button('Save')).toBeDisabled();
  expect(api.to('GET /v1/time_range/').map(({ query }) => query.q)).toEqual(["'soon'"]);
  expect(onChange).not.toHaveBeenCalled();
});

it("offers a host's type by keyboard, with its needs and options", async () => {
  onTestFinished(
    registerChartType({
      name: 'flow',
      title: 'Flow',
      columns: [2, 2],
      optionsSchema: {
        type: 'object',
        properties: { curved: { type: 'boolean', title: 'Curved', default: true } },
      },
      load: () =>
        Promise.resolve({
          default: ({ data }) => <p>{data.options.curved === false ? 'Straight' : 'Bent'}</p>,
        }),
    }),
  );
  const { last } = await show();
  await page.getByRole('radio', { name: 'Pivot table' }).click();
  await userEvent.keyboard('{ArrowRight}');
  await expect.element(page.getByText('Add 1 dimension.')).toBeVisible();
  await expectAccessible();
  await pick('Dimensions', 'Nation');
  await expect.element(page.getByText('Bent')).toBeVisible();
  expect(last().options).toBeUndefined();
  await page.getByText('Appearance').click();
  await page.getByLabelText('Curved').click();
  await expect.element(page.getByText('Straight')).toBeVisible();
});

it('follows a value that the host changes, without reporting it back', async () => {
  const { update, onChange } = await show({ value: table() });
  await expect.element(cell('Asia')).toBeVisible();
  await update({
    value: table({ columns: ['nation'], metrics: ['mean'], orderby: [['nation', true]] }),
  });
  await expect.element(cell('Spain')).toBeVisible();
  await expect.element(button('Remove Mean')).toBeVisible();
  await page.getByText('Sort and limit').click();
  await expect.element(box('Sort by')).toHaveValue('Nation');
  await expect.element(page.getByLabelText('Ascending')).toBeChecked();
  expect(onChange).not.toHaveBeenCalled();
});

it('keeps the name after a failed save, then saves over what it made', async () => {
  const stored = ({ body }) => ({
    result: {
      ...body,
      id: 5,
      can_edit: true,
      params: '{}',
      query_context: JSON.stringify(body.query_context),
    },
  });
  const create = vi.fn(stored).mockReturnValueOnce(failure(503, 'Try later.'));
  const onSaved = vi.fn();
  await show(
    { onSaved },
    {
      'POST /v1/chart': create,
      'GET /v1/chart/5': () => create.mock.results.at(-1).value,
      'PUT /v1/chart/5': stored,
    },
  );
  await page.getByLabelText('Chart name').fill('Mine');
  await button('Save').click();
  await expect.element(page.getByText(/Try later/)).toBeVisible();
  await button('Save').click();
  await expect.element(page.getByText('Saved', { exact: true })).toBeVisible();
  await pick('Metrics', 'Mean');
  await expect.element(page.getByText('Unsaved changes')).toBeVisible();
  await button('Save').click();
  await expect
    .poll(() => onSaved.mock.calls.map(([chart]) => chart.slice_name))
    .toEqual(['Mine', 'Mine']);
  expect(create).toHaveBeenCalledTimes(2);
});

it('lets a viewer choose a dataset, in their language, with nothing to save', async () => {
  const { last } = await show(
    {
      datasetId: undefined,
      defaultValue: undefined,
      strings: { 'explorer.metrics': 'Kennzahlen', 'explorer.SUM': (name) => `Summe ${name}` },
    },
    {
      'GET /v1/me': () => ({ result: { kind: 'user', roles: ['viewer'] } }),
      'POST /v1/chart/data': () => chartAnswer([], [], []),
    },
  );
  await pick('Dataset', 'sales');
  await pick('Kennzahlen', 'Summe Amount');
  await expect.poll(() => last().query.metrics[1]?.label).toBe('Summe Amount');
  await expect.element(button('Save')).not.toBeInTheDocument();
});

it('samples only once asked to, and can go back to all rows', async () => {
  const { api, onChange } = await show();
  const asked = () =>
    api.to('POST /v1/chart/data').map(({ body }) => body.queries[0].sample_percent);
  await expect.poll(asked).toEqual([undefined]);
  await page.getByText('Sampling').click();
  await pick('Estimate from', '1% of the rows');
  await expect.poll(asked).toEqual([undefined, 1]);
  await pick('Estimate from', 'All rows');
  await expect.poll(asked).toEqual([undefined, 1, undefined]);
  expect(onChange.mock.lastCall[0]).toEqual(table());
});
