import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Chart, PortholeProvider } from '../../src/index.ts';
import '../../src/styles.css';
import { chartAnswer, failure, fakeApi } from '../support/fake-api.ts';

const DATA = 'POST /v1/chart/data';
const query = { columns: ['region'], metrics: ['count'] };
const rowsOf = (rows, more) => chartAnswer(['region', 'count'], [1, 0], rows, more);
const answering = (answer) => fakeApi({ [DATA]: answer });
const asia = () => rowsOf([['Asia', 1200]]);
const cell = (name) => page.getByRole('cell', { name, exact: true });
const find = (selector) => document.querySelector(selector);
const drawn = () => vi.waitUntil(() => find('canvas'), { timeout: 20_000 });

function Host({ api, type = 'bar', style, theme, definition, ...props }) {
  return (
    <StrictMode>
      <PortholeProvider
        url="/api"
        fetch={(...call) => api.fetch(...call)}
        getToken={() => 'token'}
        locale="en-US"
        theme={theme}
      >
        <div style={style}>
          <Chart definition={{ datasetId: 1, type, query, ...definition }} {...props} />
        </div>
      </PortholeProvider>
    </StrictMode>
  );
}

function colourAtCentre(canvas) {
  const { data } = canvas
    .getContext('2d')
    .getImageData(canvas.width / 2 + 12, canvas.height / 2, 1, 1);
  return [...data].slice(0, 3).join();
}

it('downloads no ECharts for a table, and does for a bar chart', async () => {
  const downloads = [];
  const observer = new PerformanceObserver((list) =>
    downloads.push(...list.getEntries().map(({ name }) => name)),
  );
  observer.observe({ type: 'resource', buffered: true });
  onTestFinished(() => observer.disconnect());
  const api = answering(asia);
  const screen = await render(<Host api={api} type="table" />);
  await expect.element(cell('1,200')).toBeVisible();
  await expect.poll(() => downloads.join()).toContain('virtual-table');
  expect(downloads.join()).not.toContain('echarts');
  await screen.rerender(<Host api={api} type="bar" />);
  await drawn();
  await expect.poll(() => downloads.join()).toContain('echarts');
});

it('asks once in Strict Mode, and not again for equal inline props', async () => {
  const api = answering(asia);
  const screen = await render(<Host api={api} filters={[{ col: 'a', op: '==', val: 1 }]} />);
  const canvas = await drawn();
  await screen.rerender(<Host api={api} filters={[{ val: 1, op: '==', col: 'a' }]} />);
  await expect.element(page.getByRole('figure')).toHaveAttribute('aria-busy', 'false');
  expect(api.requests).toHaveLength(1);
  expect(find('canvas')).toBe(canvas);
});

it('keeps the old picture while loading, and aborts on unmount', async () => {
  const api = answering(({ body }) => (body.queries[0].filters ? new Promise(() => {}) : asia()));
  const screen = await render(<Host api={api} />);
  const canvas = await drawn();
  await screen.rerender(<Host api={api} filters={[{ col: 'a', op: 'IS NULL' }]} />);
  await expect.poll(() => api.requests.length).toBe(2);
  await expect.element(page.getByRole('figure')).toHaveAttribute('aria-busy', 'true');
  expect(canvas.isConnected).toBe(true);
  await screen.unmount();
  expect(api.requests[1].signal.aborted).toBe(true);
});

it('fills its container, follows it down in size, and has a height without one', async () => {
  const api = answering(asia);
  const screen = await render(
    <Host api={api} style={{ width: 400, height: 500, display: 'grid' }} />,
  );
  const canvas = await drawn();
  const size = () => [canvas.offsetWidth, canvas.offsetHeight];
  await expect.poll(size).toEqual([366, 466]);
  await screen.rerender(<Host api={api} style={{ width: 200, height: 150, display: 'flex' }} />);
  await expect.poll(size).toEqual([166, 116]);
  await screen.rerender(<Host api={api} style={{ width: 300 }} />);
  await expect.poll(size).toEqual([266, 300]);
});

it('draws once a hidden container is shown', async () => {
  const api = answering(asia);
  const screen = await render(<Host api={api} style={{ display: 'none' }} />);
  await vi.waitUntil(() => find('.ph-chart-canvas'), { timeout: 20_000 });
  await screen.rerender(<Host api={api} />);
  expect(colourAtCentre(await drawn())).toBe('61,99,230');
});

it('follows the theme and variables set far above, on the same canvas', async () => {
  const api = answering(asia);
  const screen = await render(<Host api={api} />);
  const canvas = await drawn();
  expect(colourAtCentre(canvas)).toBe('61,99,230');
  await screen.rerender(<Host api={api} theme="dark" />);
  await expect.poll(() => colourAtCentre(canvas)).toBe('125,155,255');
  document.body.style.setProperty('--porthole-accent', 'color(srgb 1 0 0)');
  onTestFinished(() => void document.body.style.removeProperty('--porthole-accent'));
  await expect.poll(() => colourAtCentre(canvas)).toBe('255,0,0');
  await page.elementLocator(canvas).hover({ position: { x: canvas.offsetWidth / 2 + 12, y: 100 } });
  await expect.poll(() => find('.ph-tooltip')).not.toBeNull();
  expect(colourAtCentre(canvas)).toMatch(/^2\d\d,\d\d?,\d\d?$/);
});

it('switches a series off from the legend', async () => {
  const api = answering(() =>
    chartAnswer(
      ['x', 'by', 'count'],
      [1, 1, 0],
      [
        ['a', 'Shop', 1],
        ['a', 'Web', 2],
      ],
    ),
  );
  await render(<Host api={api} definition={{ query: { ...query, columns: ['x', 'by'] } }} />);
  const canvas = await drawn();
  await page.getByRole('button', { name: 'Shop' }).click();
  await page.elementLocator(canvas).hover();
  await expect.poll(() => find('.ph-tooltip')?.textContent).toBe('aWeb2');
});

it.each([
  { given: 'no order', orderby: undefined, read: 'Asia 9,Asia 10,Europe' },
  { given: 'an order', orderby: [['count', false]], read: 'Europe,Asia 10,Asia 9' },
])('gives screen readers the rows as the axis has them, with $given', async ({ orderby, read }) => {
  const api = answering(() =>
    rowsOf([
      ['Europe', 3],
      ['Asia 10', 2],
      ['Asia 9', 1],
    ]),
  );
  await render(<Host api={api} type="line" definition={{ query: { ...query, orderby } }} />);
  await drawn();
  const names = [...document.querySelectorAll('td:first-child')].map((one) => one.textContent);
  expect(names.join()).toBe(read);
});

it('gives screen readers a time series from its start', async () => {
  const rows = [2, 0, 1].map((month) => [Date.UTC(2025, month), month]);
  const api = answering(() => chartAnswer(['day', 'count'], [2, 0], rows));
  await render(
    <Host api={api} type="line" definition={{ query: { ...query, columns: ['day'] } }} />,
  );
  await drawn();
  const counts = [...document.querySelectorAll('td:last-child')].map((one) => one.textContent);
  expect(counts).toEqual(['0', '1', '2']);
});

it('shows a failure inside the widget, reports it once and retries', async () => {
  const api = answering(vi.fn(asia).mockReturnValueOnce(failure(403, 'Not yours.')));
  const onError = vi.fn();
  await render(<Host api={api} type="table" onError={onError} />);
  await expect.element(page.getByRole('alert')).toMatchTextContent(/Not yours/);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.element(cell('Asia')).toBeVisible();
  expect(onError.mock.calls).toMatchObject([[{ status: 403, message: 'Not yours.' }]]);
});

it.each([
  [{ type: 'radar' }, /no chart type "radar"/],
  [{ query: { columns: ['region', 'count'] } }, /needs a metric/],
  [{ options: { numberFormat: { style: 'currency' } } }, /Currency code/],
])('keeps a bad definition inside the widget: %j', async (definition, message) => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  const api = answering(asia);
  const screen = await render(<Host api={api} definition={definition} />);
  await expect.element(page.getByRole('alert')).toMatchTextContent(message);
  await screen.rerender(<Host api={api} type="table" />);
  await expect.element(cell('Asia')).toBeVisible();
});

it('says what was cut or ignored', async () => {
  const rejected_filters = [{ reason: 'not_in_datasource', column: 'colour' }];
  await render(
    <Host api={answering(() => rowsOf([['Asia', 1]], { truncated: true, rejected_filters }))} />,
  );
  await expect.element(page.getByText(/More rows match/)).toBeVisible();
  await expect.element(page.getByText(/no such column: colour/)).toBeVisible();
});

it("keeps a host's element rules out, and its own styles in", async () => {
  const api = answering(asia);
  const hostCss =
    'div, p, td, table { padding: 30px; color: red; font: 40px serif; text-transform: uppercase }';
  await render(
    <>
      <style>{hostCss}</style>
      <p id="outside">Host</p>
      <Host api={api} type="table" />
    </>,
  );
  await expect.element(cell('Asia')).toHaveStyle({
    paddingTop: '8px',
    color: 'rgb(23, 27, 36)',
    fontSize: '13px',
    textTransform: 'none',
  });
  expect(getComputedStyle(find('#outside'))).toMatchObject({
    paddingTop: '30px',
    boxSizing: 'content-box',
  });
});

it('renders on the server in its theme with no inline style, and hydrates cleanly', async () => {
  const api = answering(asia);
  const app = <Host api={api} type="table" theme="dark" title="Orders" />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container.querySelector('[data-theme=dark]').textContent).toBe('OrdersLoading chart…');
  expect(container.querySelector('[style], style')).toBeNull();
  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, app, { onRecoverableError });
  onTestFinished(() => (root.unmount(), container.remove()));
  await expect.element(cell('Asia')).toBeVisible();
  expect(onRecoverableError).not.toHaveBeenCalled();
});
