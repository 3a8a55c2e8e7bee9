import { expect, type Locator, type Page } from '@playwright/test';

/** The cells of the table that a chart holds, as a screen reader meets them. */
export function chartRows(chart: Locator) {
  return chart
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

/** Expects exactly these rows, and for a plot that something is painted. */
export async function expectChart(within: Page | Locator, rows: string[][], { plot = true } = {}) {
  expect(rows.length).toBeGreaterThan(1);
  const chart = within.getByRole('figure');
  await expect.poll(() => chartRows(chart)).toEqual(rows);
  if (plot) await expectPainted(chart);
}

export function expectPainted(chart: Locator) {
  return expect
    .poll(() => chart.locator('canvas').first().evaluate(countColoured))
    .toBeGreaterThan(200);
}

/** Axes and labels are grey, so these pixels are the data's. */
function countColoured(canvas: HTMLCanvasElement) {
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  let coloured = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] > 200 && Math.abs(data[i] - data[i + 2]) > 70) coloured++;
  }
  return coloured;
}
