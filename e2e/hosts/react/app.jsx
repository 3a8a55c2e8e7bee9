import { Chart, ConnectionForm, Dashboard, PortholeProvider } from '@porthole/react';
import { StrictMode, useEffect, useState } from 'react';

const components = { Empty: () => <em className="nothing">Nothing sold</em> };
const NOWHERE = [{ col: 'region', op: '==', val: 'Atlantis' }];

/** A product's page. A test changes its settings through `window.change`. */
export function App({ api, chartId, chart, dashboard }) {
  const [settings, change] = useState({ theme: 'dark' });
  useEffect(() => void Object.assign(window, { change }), []);
  return (
    <StrictMode>
      <main className="page">
        <PortholeProvider url={api} tokenUrl="/token/acme" components={components} {...settings}>
          <section id="acme">
            <Dashboard id="sample" initialData={dashboard} />
          </section>
          <section id="chart">
            <Chart id={chartId} initialData={chart} filters={settings.isEmpty && NOWHERE} />
          </section>
          <ConnectionForm type="postgres" />
        </PortholeProvider>
        {settings.hasSecond && (
          <PortholeProvider url={api} tokenUrl="/token/globex">
            <section id="globex">
              <Dashboard id="sample" />
            </section>
          </PortholeProvider>
        )}
        <form id="own">
          <h2>The host’s own</h2>
          <p className="ph-hint">
            <a href="/">Link</a> <input aria-label="Own" />{' '}
            <button className="ph-button">Go</button>
          </p>
        </form>
      </main>
    </StrictMode>
  );
}
