import { defineElement } from './define-element.ts';
import { chart } from './elements/chart.tsx';
import { connectionForm } from './elements/connection-form.tsx';
import { dashboard } from './elements/dashboard.tsx';
import { explorer } from './elements/explorer.tsx';

// A framework may import this on its server too.
if (typeof customElements !== 'undefined') {
  for (const widget of [chart, dashboard, explorer, connectionForm]) defineElement(widget);
}
