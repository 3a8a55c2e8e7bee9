import type { ToolData } from '../tool.ts';

const MAX_ROWS = 40;
const BAR_CELLS = 30;

const cellText = (value: unknown): string =>
  (typeof value === 'number'
    ? String(Number(value.toPrecision(15)))
    : typeof value === 'string'
      ? value
      : JSON.stringify(value ?? null)
  )
    .replace(/[|\\`<[]/g, '\\$&')
    .replace(/\s+/g, ' ')
    .slice(0, 80);

/** A Markdown table, for clients that cannot show the chart itself. With `bars`, the last column is drawn too. */
export function textPicture(
  names: string[],
  rows: ToolData[],
  { bars }: { bars: boolean },
): string {
  const shown = rows.slice(0, MAX_ROWS);
  const sizes = shown.map((row) => Math.abs(Number(row[names.at(-1) as string])) || 0);
  const largest = bars ? Math.max(0, ...sizes) : 0;
  const line = (cells: string[], last: string): string =>
    `| ${[...cells, ...(largest > 0 ? [last] : [])].join(' | ')} |`;
  return [
    line(names.map(cellText), ''),
    line(
      names.map(() => '---'),
      '---',
    ),
    ...shown.map((row, index) =>
      line(
        names.map((name) => cellText(row[name])),
        '█'.repeat(largest && Math.round(((sizes[index] as number) / largest) * BAR_CELLS)),
      ),
    ),
    ...(rows.length > shown.length ? [`\n… and ${rows.length - shown.length} more rows.`] : []),
  ].join('\n');
}
