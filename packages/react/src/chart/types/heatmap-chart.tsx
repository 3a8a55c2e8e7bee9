import { HeatmapChart } from 'echarts/charts';
import { GridComponent, VisualMapContinuousComponent } from 'echarts/components';
import { color as colors } from 'echarts/core';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { categoryAxis, GRID, textStyle } from '../plot/axes.ts';
import { fade, type Figure } from '../plot/drawing.ts';
import type { Palette } from '../plot/palette.tsx';
import { PlotFrame, useFigure, type PlotInput } from '../plot/plot-frame.tsx';
import {
  dimensionsOf,
  keyOf,
  labelOfRow,
  metricsOf,
  numberOf,
  sortedGroups,
  valuesOf,
} from '../plot/rows.ts';
import { tooltipOption } from '../plot/tooltip.ts';

const PIECES = [HeatmapChart, GridComponent, VisualMapContinuousComponent];
const SCALE_HEIGHT = 30;

/** From faint to full, or where signs differ from one colour through faint to another. */
function rampOf({ series: [high = '', low = ''], surface }: Palette, diverges: boolean): string[] {
  const faint = colors.lerp(0.08, [surface, high]);
  return diverges ? [low, faint, high] : [faint, high];
}

function heatmapFigure(input: PlotInput): Figure {
  const { data, locale } = input;
  const [metric] = metricsOf(input);
  const [x, y] = dimensionsOf(input);
  if (!x || !y) throw new Error('A heatmap needs two columns: one across, and one down.');
  const across = sortedGroups(data.result.data, [x], locale);
  const down = sortedGroups(data.result.data, [y], locale);
  const positions = new Map(across.map(({ key }, at) => [key, at]));
  const cells = down.flatMap(({ rows }, line) =>
    rows.flatMap((row) => {
      const amount = numberOf(row[metric.name]);
      return amount === null
        ? []
        : { row, amount, value: [positions.get(keyOf(row, [x])), line, amount] };
    }),
  );
  const amounts = cells.map(({ amount }) => amount).sort((a, b) => a - b);
  const [least = 0, most = 0] = [amounts[0], amounts.at(-1)];
  const diverges = least < 0 && most > 0;
  const reach = Math.max(-least, most);
  const [min, max] = diverges ? [-reach, reach] : [least, most];
  const longest = Math.max(metric.format(least).length, metric.format(most).length);

  return {
    draw(scene) {
      const { palette, width, height } = scene;
      const ramp = rampOf(palette, diverges);
      const [cellWidth, cellHeight] = [(width * 0.8) / across.length, (height - 60) / down.length];
      const fits =
        cellWidth > longest * palette.fontSize * 0.62 + 6 && cellHeight > palette.fontSize + 4;
      const hasScale = data.options.legend !== false;
      const bottom = hasScale ? SCALE_HEIGHT : GRID.outerBounds.bottom;
      const inkOn = (amount: number): string =>
        colors.lum(colors.lerp((amount - min) / (max - min || 1), ramp), 1) > 0.52
          ? '#11141a'
          : '#fff';
      const series = {
        type: 'heatmap',
        cursor: scene.cursor,
        progressive: 0,
        itemStyle: {
          borderColor: palette.surface,
          borderWidth: Math.min(2, cellWidth / 8, cellHeight / 8),
          borderRadius: 4,
        },
        emphasis: { itemStyle: { borderColor: palette.text } },
        label: {
          ...textStyle(palette),
          show: fits && data.options.showValues !== false,
          formatter: ({ dataIndex }: { dataIndex: number }) =>
            metric.format(cells[dataIndex]?.row[metric.name]),
        },
        data: cells.map(({ row, amount, value }) => ({
          value,
          itemStyle: { opacity: fade(scene, row) },
          label: fits ? { color: inkOn(amount) } : undefined,
        })),
      };
      const bare = { axisLine: { show: false, onZero: false } };
      return {
        option: {
          grid: { ...GRID, top: 2, outerBounds: { ...GRID.outerBounds, bottom } },
          xAxis: {
            ...categoryAxis(
              scene,
              'x',
              across.map(({ label }) => label),
              x.kind !== 'text',
            ),
            ...bare,
          },
          yAxis: {
            ...categoryAxis(
              scene,
              'y',
              down.map(({ label }) => label),
            ),
            ...bare,
          },
          visualMap: {
            type: 'continuous',
            show: hasScale,
            min,
            max: max > min ? max : min + 1,
            inRange: { color: ramp },
            text: [metric.format(max), metric.format(min)],
            textStyle: textStyle(palette),
            orient: 'horizontal',
            inverse: palette.isRtl,
            left: 'center',
            bottom: 2,
            padding: 0,
            itemWidth: 8,
            itemHeight: Math.min(140, width / 3),
            hoverLink: false,
          },
          tooltip: tooltipOption(scene, ({ dataIndex }) => {
            const row = cells[dataIndex]?.row ?? {};
            return {
              title: labelOfRow(row, [x, y]),
              rows: [{ label: metric.title, text: metric.format(row[metric.name]) }],
            };
          }),
          series,
        },
        valuesAt: (hit) => hit && valuesOf(cells[hit.dataIndex]?.row ?? {}, [x, y]),
      };
    },
  };
}

export default function HeatmapView(props: ChartViewProps): ReactElement {
  return <PlotFrame {...props} figure={useFigure(props, heatmapFigure)} pieces={PIECES} />;
}
