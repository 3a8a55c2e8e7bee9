import { expect, it } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import {
  Chart,
  Dashboard,
  Explorer,
  PortholeProvider,
  useChart,
  useDashboard,
} from '../src/index.ts';
import { CHARTS, DASHBOARD, DATA } from './dashboard/show-dashboard.tsx';
import { failure, fakeApi } from './support/fake-api.ts';
import { chartDataOver, SALES } from './support/fake-warehouse.ts';

const ROUTES = {
  [DATA]: chartDataOver(SALES),
  'GET /v1/chart/1': () => ({ result: CHARTS[0] }),
  'GET /v1/dashboard/5': () => ({ result: DASHBOARD }),
  'GET /v1/dashboard/5/charts': () => ({ result: CHARTS }),
};

it("gives a host a dashboard's numbers and filters, in markup of its own", async () => {
  const Count = ({ source }) => <output>{useChart(source).data?.result.data[0].count}</output>;
  function Own() {
    const { data, sourceOf, setFilter } = useDashboard({ id: 5 });
    return (
      <button onClick={() => setFilter('region', ['Asia'])}>
        {data && <Count source={sourceOf(data.dashboard.layout.tabs[0].rows[0].items[0])} />}
      </button>
    );
  }
  const { container } = await render(
    <PortholeProvider url="/api" fetch={fakeApi(ROUTES).fetch}>
      <Own />
    </PortholeProvider>,
  );
  await page.getByText('4').click();
  await expect.poll(() => container.innerHTML).toBe('<button><output>3</output></button>');
});

it('reads a prefetched dashboard anew when it is shown again', async () => {
  const other = { ...DASHBOARD, id: 6, dashboard_title: 'Other' };
  const { fetch } = fakeApi({
    ...ROUTES,
    'GET /v1/dashboard/6': () => ({ result: other }),
    'GET /v1/dashboard/6/charts': () => ({ result: [] }),
  });
  const initialData = { dashboard: { ...DASHBOARD, dashboard_title: 'Old' }, charts: CHARTS };
  const Title = ({ id }) => useDashboard({ id, initialData }).data?.dashboard.dashboard_title;
  const host = (id) => (
    <PortholeProvider url="/api" fetch={fetch}>
      <Title id={id} />
    </PortholeProvider>
  );
  const { container, rerender } = await render(host(5));
  expect(container.textContent).toBe('Old');
  for (const [id, title] of [
    [6, 'Other'],
    [5, 'Sales'],
  ]) {
    await rerender(host(id));
    await expect.poll(() => container.textContent).toBe(title);
  }
});

it.each([
  ['a chart', <Chart key="" id={1} />],
  ['a dashboard', <Dashboard key="" id={5} />],
  ['an explorer', <Explorer key="" datasetId={1} />],
])("shows the host's loading and error states in %s", async (_name, widget) => {
  const { promise, resolve } = Promise.withResolvers();
  let asked = 0;
  const fetch = () => ((asked += 1), promise.then(() => failure(403, 'Not yours.')));
  const components = {
    Loading: () => <p>One moment</p>,
    Error: ({ error, retry }) => <button onClick={retry}>{error.message}</button>,
  };
  await render(
    <PortholeProvider url="/api" fetch={fetch} components={components}>
      {widget}
    </PortholeProvider>,
  );
  await expect.element(page.getByText('One moment')).toBeVisible();
  resolve();
  await expect.element(page.getByText('Not yours.')).toBeVisible();
  const before = asked;
  await page.getByText('Not yours.').click();
  await expect.poll(() => asked).toBeGreaterThan(before);
});
