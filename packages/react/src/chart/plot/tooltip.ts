import type { Hit, Scene } from './drawing.ts';
import { swatchAttributes, type Swatch } from './palette.tsx';

const MAX_ROWS = 12;
const ROW_HEIGHT = 21;

export interface TooltipRow {
  label: string;
  text: string;
  swatch?: Swatch;
  /** Where not all rows fit, the largest stay. */
  size?: number;
}

export interface TooltipContent {
  title: string | undefined;
  rows: TooltipRow[];
}

function element(className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement('div');
  node.className = className;
  node.append(...children);
  return node;
}

function rowElement({ label, text, swatch }: TooltipRow): HTMLElement {
  const value = element('ph-tooltip-value', text);
  value.dir = 'auto';
  const row = element('ph-tooltip-row', element('ph-tooltip-label', label), value);
  if (!swatch) return row;
  const mark = element('ph-swatch');
  for (const [name, setting] of Object.entries(swatchAttributes(swatch)))
    mark.setAttribute(name, setting);
  row.prepend(mark);
  return row;
}

/** Built of nodes and classes, never of HTML: data stays text, and a strict CSP allows it. */
function tooltipElement({ title, rows }: TooltipContent, scene: Scene): HTMLElement {
  const room = Math.max(2, Math.min(MAX_ROWS, Math.floor(scene.height / ROW_HEIGHT) - 2));
  const shown =
    rows.length > room
      ? rows.toSorted((a, b) => (b.size ?? 0) - (a.size ?? 0)).slice(0, room - 1)
      : rows;
  const tooltip = element('ph-tooltip', ...shown.map(rowElement));
  tooltip.dir = scene.palette.isRtl ? 'rtl' : 'ltr';
  tooltip.style.maxInlineSize = `${scene.width}px`;
  if (title) tooltip.prepend(element('ph-tooltip-title', title));
  if (shown.length < rows.length) {
    const more = scene.strings['chart.moreSeries'](rows.length - shown.length);
    tooltip.append(element('ph-tooltip-label', more));
  }
  return tooltip;
}

/** With a pointer it follows the axis; without, single marks. It stays inside the plot, so nothing clips it. */
export function tooltipOption(
  scene: Scene,
  contentAt: (hit: Hit) => TooltipContent | undefined,
  pointer?: { type: 'line' | 'shadow'; axis?: 'x' | 'y' },
): object {
  const { label: color } = scene.palette;
  return {
    trigger: pointer ? 'axis' : 'item',
    confine: true,
    padding: 0,
    borderWidth: 0,
    backgroundColor: 'transparent',
    extraCssText: 'box-shadow: none; z-index: 2',
    transitionDuration: 0,
    axisPointer: {
      ...pointer,
      lineStyle: { color, type: 'solid', opacity: 0.5 },
      shadowStyle: { color, opacity: 0.08 },
    },
    formatter(hits: Hit | Hit[]) {
      const [hit] = [hits].flat();
      const content = hit && contentAt(hit);
      return content ? tooltipElement(content, scene) : '';
    },
  };
}
