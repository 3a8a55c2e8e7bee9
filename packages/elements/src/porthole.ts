import { defineElement } from './define-element.ts';
import { ask } from './elements/ask.tsx';
import { chart } from './elements/chart.tsx';
import { connectionForm } from './elements/connection-form.tsx';
import { dashboard } from './elements/dashboard.tsx';
import { explorer } from './elements/explorer.tsx';
import { sqlEditor } from './elements/sql-editor.tsx';

// A framework may import this on its server too.
if (typeof customElements !== 'undefined') {
  for (const widget of [chart, dashboard, explorer, connectionForm, sqlEditor, ask])
    defineElement(widget);
}
