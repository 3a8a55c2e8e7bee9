import './no-eval.ts';
import { App, applyDocumentTheme, applyHostStyleVariables } from '@modelcontextprotocol/ext-apps';
import type { ChartDefinition } from '@porthole/react';
import { ChartLoading } from '@porthole/react/workspace/src/chart/chart-states.tsx';
import { Notice } from '@porthole/react/workspace/src/ui/notice.tsx';
import { WidgetRoot } from '@porthole/react/workspace/src/ui/widget-root.tsx';
import { Chart, PortholeProvider } from '@porthole/react/workspace/src/widgets.ts';
import { createRoot } from 'react-dom/client';
import { toolFetch } from './tool-fetch.ts';

/** What the chart tools give. */
interface Outcome {
  chart?: ChartDefinition & { timeZone?: string };
  slice_name?: string;
  error?: string;
}

const app = new App({ name: 'Porthole chart', version: '1.0.0' });
const root = createRoot(document.querySelector('main') as HTMLElement);
const fetch = toolFetch(app);
let outcome: Outcome | undefined;

function draw(): void {
  const { theme, locale, styles } = app.getHostContext() ?? {};
  if (theme) applyDocumentTheme(theme);
  if (styles?.variables) applyHostStyleVariables(styles.variables);
  root.render(
    <PortholeProvider url="" fetch={fetch} theme={theme ?? 'auto'} locale={locale}>
      {outcome?.chart ? (
        // A sandboxed frame may not download files, which is most of the menu.
        <Chart
          definition={outcome.chart}
          timeZone={outcome.chart.timeZone}
          title={outcome.slice_name}
          menu={false}
        />
      ) : (
        <WidgetRoot>
          {outcome ? (
            <Notice tone="error">{outcome.error ?? 'The tool gave no chart.'}</Notice>
          ) : (
            <ChartLoading />
          )}
        </WidgetRoot>
      )}
    </PortholeProvider>,
  );
}

function show(next: Outcome): void {
  outcome = next;
  draw();
}

app.addEventListener('toolresult', ({ structuredContent }) => show(structuredContent ?? {}));
app.addEventListener('toolcancelled', () => show({ error: 'The chart was cancelled.' }));
app.addEventListener('hostcontextchanged', draw);
app
  .connect()
  .then(draw, (error: unknown) => show({ error: `The host did not answer: ${String(error)}` }));
