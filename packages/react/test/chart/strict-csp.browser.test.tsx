import { expect, it, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Chart, PortholeProvider } from '../../src/index.ts';
import '../../src/styles.css';
import { chartAnswer, fakeApi } from '../support/fake-api.ts';

// A policy cannot be lifted again, so this test has a page to itself.
it("shows data as text, with exact digits, in a tooltip under style-src 'self'", async () => {
  const violations = [];
  document.addEventListener('securitypolicyviolation', (event) =>
    violations.push(event.violatedDirective),
  );
  document.head.insertAdjacentHTML(
    'beforeend',
    `<meta http-equiv="Content-Security-Policy" content="style-src 'self'">`,
  );
  const name = '<b style="color:red">R&D</b>';
  const api = fakeApi({
    'POST /v1/chart/data': () =>
      chartAnswer(['team', 'total'], [1, 0], [[name, '9007199254740993']]),
  });
  await render(
    <PortholeProvider url="/api" fetch={api.fetch} locale="en-US">
      <Chart
        definition={{
          datasetId: 1,
          type: 'line',
          query: { columns: ['team'], metrics: ['total'] },
        }}
      />
    </PortholeProvider>,
  );
  const canvas = await vi.waitUntil(() => document.querySelector('canvas'), { timeout: 20_000 });
  await page.elementLocator(canvas).hover();
  const tooltip = await vi.waitUntil(() => document.querySelector('.ph-tooltip'), {
    timeout: 20_000,
  });
  expect(tooltip.textContent).toBe(`${name}total9,007,199,254,740,993`);
  await expect.element(tooltip).toBeVisible();

  // Reports arrive in order, so this known violation shows that none came before it.
  document.head.insertAdjacentHTML('beforeend', '<style>p {}</style>');
  await expect.poll(() => violations).toEqual(['style-src-elem']);
});
