import type { EChartsCoreOption } from 'echarts/core';
import type { ChartViewProps } from '../chart-types.ts';
import type { ChartStrings } from '../strings.ts';
import type { Palette, Swatch } from './palette.tsx';

export type Row = Record<string, unknown>;

/** How much is left of what lies outside a selection. */
export const FADED = 0.25;

export interface LegendEntry extends Swatch {
  key: string;
  label: string;
}

/** What a picture depends on, besides its data. */
export interface Scene extends Pick<ChartViewProps, 'locale' | 'isSelected'> {
  palette: Palette;
  width: number;
  height: number;
  /** The keys that the legend switched off. */
  hidden: ReadonlySet<string>;
  strings: ChartStrings;
  cursor: 'pointer' | 'default';
}

/** A mark, as ECharts names it in events and tooltips. */
export interface Hit {
  seriesIndex: number;
  dataIndex: number;
}

export interface Drawing {
  option: EChartsCoreOption;
  /** The values of the query's columns at a click: on a mark, or else at a place between the axes. */
  valuesAt: (hit: Hit | undefined, place: number[] | undefined) => Row | undefined;
}

/** Plain data in, a picture out: all that a type has to say. */
export interface Figure {
  legend?: LegendEntry[];
  notes?: (string | false)[];
  draw: (scene: Scene) => Drawing;
}

export function fade({ isSelected }: Scene, values: Row): number {
  return !isSelected || isSelected(values) ? 1 : FADED;
}
