import { PieChart } from 'echarts/charts';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { textStyle } from '../plot/axes.ts';
import { fade, type Figure, type LegendEntry, type Row } from '../plot/drawing.ts';
import { seriesPaint } from '../plot/palette.tsx';
import { PlotFrame, useFigure, type PlotInput } from '../plot/plot-frame.tsx';
import {
  dimensionsOf,
  largest,
  metricsOf,
  numberOf,
  skippedNote,
  sortedGroups,
} from '../plot/rows.ts';
import { tooltipOption } from '../plot/tooltip.ts';

const PIECES = [PieChart];
const MAX_SLICES = 12;

interface Slice extends LegendEntry {
  amount: number;
  /** Absent from the slice that stands for the smallest ones. */
  own?: { values: Row; text: string };
}

const totalOf = (slices: Slice[]): number => slices.reduce((sum, { amount }) => sum + amount, 0);

function pieFigure(input: PlotInput): Figure {
  const { data, locale, strings } = input;
  const [metric] = metricsOf(input);
  const all = sortedGroups(data.result.data, dimensionsOf(input), locale).map(
    ({ key, label, values, rows }): Slice => {
      const value = rows[0]?.[metric.name];
      const own = { values, text: metric.format(value) };
      return {
        key,
        label: label || metric.title,
        color: undefined,
        amount: numberOf(value) ?? -1,
        own,
      };
    },
  );
  const drawable = all.filter(({ amount }) => amount >= 0);
  const kept = largest(
    drawable,
    ({ amount }) => amount,
    drawable.length > MAX_SLICES ? MAX_SLICES - 1 : MAX_SLICES,
  );
  // Coloured by name, so that a slice keeps its colour when a filter changes its size.
  const slices: Slice[] = kept
    .map((slice, color) => ({ ...slice, color }))
    .sort((a, b) => b.amount - a.amount);
  const rest = drawable.filter((slice) => !kept.includes(slice));
  if (rest.length > 0)
    slices.push({
      key: 'rest',
      label: strings['chart.moreSeries'](rest.length),
      color: undefined,
      amount: totalOf(rest),
    });
  const percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 });

  return {
    legend: slices,
    notes: [skippedNote(input, all.length - drawable.length)],
    draw(scene) {
      const { palette, width, height } = scene;
      const shown = slices.filter(({ key }) => !scene.hidden.has(key));
      const total = totalOf(shown);
      const shareAt = (at: number): string =>
        percent.format(Number(shown[at]?.amount) / total || 0);
      const radius = Math.max(24, Math.min(width / 2 - 56, height / 2 - 22));
      const series = {
        type: 'pie',
        cursor: scene.cursor,
        radius: [data.options.donut === false ? 0 : radius * 0.6, radius],
        clockwise: !palette.isRtl,
        stillShowZeroSum: false,
        minShowLabelAngle: 8,
        label: {
          ...textStyle(palette),
          overflow: 'none',
          formatter: ({ dataIndex }: { dataIndex: number }) => shareAt(dataIndex),
        },
        labelLine: { length: 6, length2: 4, lineStyle: { color: palette.axis } },
        itemStyle: { borderColor: palette.surface, borderWidth: 2, borderRadius: 4 },
        emphasis: { scaleSize: 3 },
        data: shown.map(({ amount, color, own }) => {
          const paint = seriesPaint(palette, color);
          const strength = own ? fade(scene, own.values) : 0.3;
          return {
            value: amount,
            itemStyle: { ...paint, opacity: paint.opacity * strength },
            label: { opacity: 1 },
          };
        }),
      };
      const tooltip = tooltipOption(scene, ({ dataIndex }) => {
        const slice = shown[dataIndex];
        const amount = slice?.own ? [{ label: metric.title, text: slice.own.text }] : [];
        return {
          title: slice?.label,
          rows: [...amount, { label: strings['chart.share'], text: shareAt(dataIndex) }],
        };
      });
      return {
        option: { tooltip, series },
        valuesAt: (hit) => hit && shown[hit.dataIndex]?.own?.values,
      };
    },
  };
}

export default function PieView(props: ChartViewProps): ReactElement {
  return <PlotFrame {...props} figure={useFigure(props, pieFigure)} pieces={PIECES} />;
}
