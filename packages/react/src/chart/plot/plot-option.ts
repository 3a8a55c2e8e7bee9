import type { ChartOptions } from '@porthole/client';
import type { EChartsCoreOption } from 'echarts/core';
import { axisNumberFormat } from '../format/number-format.ts';
import type { ChartStrings } from '../strings.ts';
import { seriesPaint, type Palette } from './palette.tsx';
import type { PlotModel, Series } from './plot-model.ts';
import { tooltipAt } from './tooltip.ts';
import { labelStyle, xAxisOption } from './x-axis.ts';

type Point = [x: number, y: number | null];

/** What sets one kind of plot apart from another. */
export interface Mark {
  /** Registers the part of ECharts that draws it. */
  install: () => void;
  /** Whether a numeric x is a number line, rather than categories. */
  isContinuous: boolean;
  series: (input: {
    points: Point[];
    color: string;
    opacity: number;
    isAlone: boolean;
    options: ChartOptions;
  }) => object;
}

interface PlotInput {
  model: PlotModel;
  mark: Mark;
  palette: Palette;
  options: ChartOptions;
  /** The keys of the series that the legend switched off. */
  hidden: ReadonlySet<string>;
  locale: string | undefined;
  strings: ChartStrings;
}

/** One for every x, so that an index means the same in all series. What is missing is a gap. */
function pointsOf({ values }: Series, { xValues, scale }: PlotModel): Point[] {
  return xValues.map((x, position) => {
    const value = values.get(position) ?? null;
    return [scale === 'category' ? position : Number(x), value === null ? null : Number(value)];
  });
}

export function plotOption(input: PlotInput, width: number): EChartsCoreOption {
  const { model, mark, palette, options, hidden, locale, strings } = input;
  const isWhole = model.series.every(({ values }) =>
    [...values.values()].every((value) => Number.isInteger(Number(value))),
  );
  const series = model.series.flatMap((one, index) => {
    if (hidden.has(one.key)) return [];
    const points = pointsOf(one, model);
    const paint = seriesPaint(palette, index);
    const own = mark.series({ ...paint, points, options, isAlone: model.series.length === 1 });
    // ECharts cannot lighten colours such as oklch(), so hovering keeps them as they are.
    const emphasis = {
      itemStyle: { color: 'inherit' },
      lineStyle: { color: paint.color },
      areaStyle: { color: paint.color },
    };
    return { id: one.key, data: points, itemStyle: paint, emphasis, ...own };
  });

  return {
    useUTC: true,
    animation: false,
    grid: {
      top: 10,
      right: 8,
      bottom: 2,
      left: 2,
      outerBoundsMode: 'same',
      outerBoundsContain: 'axisLabel',
    },
    xAxis: xAxisOption(model, palette, width, locale),
    yAxis: {
      type: 'value',
      splitNumber: 4,
      minInterval: isWhole ? 1 : undefined,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: {
        ...labelStyle(palette),
        hideOverlap: true,
        formatter: axisNumberFormat(locale, options.numberFormat),
      },
      splitLine: { lineStyle: { color: palette.grid } },
    },
    tooltip: {
      trigger: 'axis',
      confine: true,
      padding: 0,
      borderWidth: 0,
      backgroundColor: 'transparent',
      extraCssText: 'box-shadow: none; z-index: 2',
      transitionDuration: 0,
      axisPointer: {
        type: model.scale === 'category' && !mark.isContinuous ? 'shadow' : 'line',
        lineStyle: { color: palette.label, type: 'solid', opacity: 0.5 },
        shadowStyle: { color: palette.label, opacity: 0.08 },
      },
      formatter: ([first]: { dataIndex: number }[]) =>
        first ? tooltipAt(first.dataIndex, model, hidden, strings) : '',
    },
    series,
  };
}
