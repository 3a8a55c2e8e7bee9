import { prefetchChart, prefetchDashboard } from '@porthole/react/server';
import { renderToString } from 'react-dom/server';
import { App } from './app.jsx';

export async function render({ api, token, chartId }) {
  const options = {
    url: api,
    getToken: () => token,
    // The next build blocks this process for longer than the API keeps an idle connection.
    fetch: (address, init) =>
      fetch(address, { ...init, headers: { ...init.headers, Connection: 'close' } }),
  };
  const props = {
    api,
    chartId,
    chart: await prefetchChart(options, { id: chartId }),
    dashboard: await prefetchDashboard(options, { id: 'sample' }),
  };
  return { props, markup: renderToString(<App {...props} />) };
}
