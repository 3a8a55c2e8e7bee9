import type { ChartStrings } from '../strings.ts';
import { swatchAttributes } from './palette.tsx';
import type { PlotModel } from './plot-model.ts';

const MAX_ROWS = 10;

function element(className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement('div');
  node.className = className;
  node.append(...children);
  return node;
}

/** Built of nodes and classes, never of HTML: data stays text, and a strict CSP allows it. */
export function tooltipAt(
  position: number,
  { x, xValues, series }: PlotModel,
  hidden: ReadonlySet<string>,
  strings: ChartStrings,
): HTMLElement {
  const entries = series
    .map((one, index) => ({ ...one, index, value: one.values.get(position) }))
    .filter(({ key, values }) => !hidden.has(key) && values.has(position));
  if (entries.length > MAX_ROWS)
    entries.sort((a, b) => Math.abs(Number(b.value)) - Math.abs(Number(a.value)));

  const rows = entries.slice(0, MAX_ROWS).map(({ label, metric, index, value }) => {
    const swatch = element('ph-swatch');
    for (const [name, text] of Object.entries(swatchAttributes(index)))
      swatch.setAttribute(name, text);
    return element(
      'ph-tooltip-row',
      swatch,
      element('ph-tooltip-label', label),
      element('ph-tooltip-value', metric.format(value)),
    );
  });

  const tooltip = element('ph-tooltip', ...rows);
  if (x) tooltip.prepend(element('ph-tooltip-title', x.format(xValues[position])));
  if (entries.length > MAX_ROWS)
    tooltip.append(
      element('ph-tooltip-label', strings['chart.moreSeries'](entries.length - MAX_ROWS)),
    );
  return tooltip;
}
