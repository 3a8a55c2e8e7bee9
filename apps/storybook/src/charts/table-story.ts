import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { plotMeta, type PlotArgs } from './plot-story.ts';

/** As for a plot, without the legend. */
export function tableMeta(
  about: string,
  options: Record<string, string>,
): Omit<Meta<PlotArgs>, 'title'> {
  const meta = plotMeta(about, options);
  const { legend: _legend, ...argTypes } = meta.argTypes ?? {};
  return { ...meta, argTypes };
}

/** The first such row, with a bar between its cells, reads so. */
export async function expectRow(selector: string, text: RegExp): Promise<void> {
  await waitFor(() => {
    const cells = [...(document.querySelector(selector)?.children ?? [])];
    return expect(cells.map((cell) => cell.textContent).join('|')).toMatch(text);
  });
}
