import type { EChartsType } from 'echarts/core';
import type { LegendEntry } from './drawing.ts';
import { seriesPaint, type Palette } from './palette.tsx';

const SCALE = 2;
const MARGIN = 20;
const LINE = 22;
const SWATCH = 16;

/** A PNG of the plot with its title, legend and notes, which on the page are not part of the canvas. */
export async function plotImage(
  chart: EChartsType,
  palette: Palette,
  { title, legend, notes }: { title: string; legend: LegendEntry[]; notes: string[] },
): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('This browser cannot draw images.');
  const [width, height] = [chart.getWidth(), chart.getHeight()];
  const font = `${palette.fontSize}px ${palette.fontFamily}`;

  pen.font = font;
  let [next, line] = [0, MARGIN + LINE * 1.5];
  const placed = legend.map((entry) => {
    const size = SWATCH + pen.measureText(entry.label).width;
    if (next > 0 && next + size > width) [next, line] = [0, line + LINE];
    const start = next;
    next += size + SWATCH;
    return { entry, start, middle: line };
  });
  const top = legend.length > 0 ? line + LINE : line;

  canvas.width = (width + 2 * MARGIN) * SCALE;
  canvas.height = (top + height + notes.length * LINE + MARGIN) * SCALE;
  pen.scale(SCALE, SCALE);
  // A theme's surface may be see-through.
  for (const color of ['#fff', palette.surface]) {
    pen.fillStyle = color;
    pen.fillRect(0, 0, canvas.width, canvas.height);
  }
  const across = (offset: number): number => MARGIN + (palette.isRtl ? width - offset : offset);
  pen.direction = palette.isRtl ? 'rtl' : 'ltr';
  pen.textBaseline = 'middle';
  pen.font = `600 ${palette.fontSize + 2}px ${palette.fontFamily}`;
  pen.fillStyle = palette.text;
  pen.fillText(title, across(0), MARGIN + LINE / 3, width);
  pen.font = font;
  for (const { entry, start, middle } of placed) {
    const { color, opacity } = seriesPaint(palette, entry.color);
    const thickness = entry.isDashed ? 2 : 9;
    pen.fillStyle = color;
    pen.globalAlpha = opacity;
    pen.fillRect(across(start + 4.5) - 4.5, middle - thickness / 2, 9, thickness);
    pen.globalAlpha = 1;
    pen.fillStyle = palette.label;
    pen.fillText(entry.label, across(start + SWATCH), middle, width - SWATCH);
  }
  const plot = chart.renderToCanvas({ pixelRatio: SCALE, backgroundColor: 'transparent' });
  pen.drawImage(plot, MARGIN, top, width, height);
  pen.fillStyle = palette.text;
  for (const [at, note] of notes.entries())
    pen.fillText(note, across(0), top + height + (at + 0.75) * LINE, width);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The chart is too large for an image.');
  return blob;
}
