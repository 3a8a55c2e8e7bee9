import { Chart, type ChartDefinition, type QueryObject } from '@porthole/react';
import type { Meta } from '@storybook/react-vite';
import { createElement, type ReactElement } from 'react';
import { expect, screen, waitFor } from 'storybook/test';
import { recordedRoutes } from '../backend/recorded.ts';

export const MONTH = {
  sqlExpression: 'ordered_at',
  label: 'ordered_at',
  columnType: 'BASE_AXIS',
  timeGrain: 'P1M',
} as const;

export function during(range: string): Pick<QueryObject, 'filters'> {
  return { filters: [{ col: 'ordered_at', op: 'TEMPORAL_RANGE', val: range }] };
}

export interface PlotArgs extends Pick<ChartDefinition, 'type' | 'query'> {
  title: string;
  selected?: Record<string, unknown>;
  dir?: 'ltr' | 'rtl';
  [option: string]: unknown;
}

/** Every other argument is an option, so that each has a control. */
function render({ type, query, title, selected, dir, ...options }: PlotArgs): ReactElement {
  const definition = {
    datasetId: 1,
    type,
    query: { ...during('2025-01-01 : 2026-01-01'), ...query },
    options,
  };
  return createElement('div', { dir }, createElement(Chart, { title, selected, definition }));
}

/** What the stories of all plots share. `options` describes the switches of the type. */
export function plotMeta(
  about: string,
  options: Record<string, string> = {},
): Omit<Meta<PlotArgs>, 'title'> {
  const switches = Object.entries({ legend: 'Shows the legend.', ...options }).map(
    ([name, description]) => [name, { description, control: 'boolean' }] as const,
  );
  return {
    render,
    argTypes: {
      ...Object.fromEntries(switches),
      type: { control: false },
      query: { control: false, description: 'Fixed here, as the answers are recorded.' },
      dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
      numberFormat: { control: 'object', description: 'Options of Intl.NumberFormat.' },
    },
    parameters: { width: 880, routes: recordedRoutes, docs: { description: { component: about } } },
  };
}

/** The share of the canvas that is painted in a colour, as axes and labels are not. */
function colourShare(canvas: HTMLCanvasElement): number {
  const pixels =
    canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4) {
    if (Number(pixels[at + 3]) > 20 && Math.abs(Number(pixels[at]) - Number(pixels[at + 2])) > 60)
      count += 1;
  }
  return count / (pixels.length / 4 || 1);
}

/** Marks cover at least `share` of the plot, and the legend or the table has these names. */
export function drawn(share: number, ...names: (string | RegExp)[]): () => Promise<void> {
  return async () => {
    // ECharts may paint in several layers.
    const shares = (): number[] => [...document.querySelectorAll('canvas')].map(colourShare);
    await waitFor(() => expect(Math.max(...shares())).toBeGreaterThan(share));
    for (const name of names) await expect(screen.getAllByText(name)[0]).toBeInTheDocument();
  };
}
