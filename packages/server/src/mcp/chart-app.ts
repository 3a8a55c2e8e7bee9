import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHART_APP = {
  uri: 'ui://porthole/chart.html',
  name: 'Chart',
  mimeType: 'text/html;profile=mcp-app',
};

/** One page with the chart widget in it, which the package's build puts in `dist`. */
export async function readChartApp(): Promise<string> {
  const here = dirname(fileURLToPath(import.meta.url));
  const read = (...parts: string[]): Promise<string> =>
    readFile(join(/* turbopackIgnore: true */ here, ...parts, 'chart-app.html'), 'utf8');
  return read().catch(() => read('..', '..', 'dist'));
}
