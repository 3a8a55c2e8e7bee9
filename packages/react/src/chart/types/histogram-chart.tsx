import { BarChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { metricFormat } from '../format/number-format.ts';
import { categoryAxis, GRID, valueAxis } from '../plot/axes.ts';
import { hasStep, samplesOf } from '../plot/distribution/samples.ts';
import { binCounts, binEdges } from '../plot/distribution/statistics.ts';
import { SummaryTable } from '../plot/distribution/summary-table.tsx';
import { fade, type Figure } from '../plot/drawing.ts';
import { seriesPaint } from '../plot/palette.tsx';
import { PlotFrame, useFigure, type PlotInput } from '../plot/plot-frame.tsx';
import { cutNote, MAX_SERIES, sortedGroups, type Group } from '../plot/rows.ts';
import { tooltipOption } from '../plot/tooltip.ts';

const PIECES = [BarChart, GridComponent];
const DEFAULT_BINS = 30;
const MAX_BINS = 200;
const BIN_NAME = /^-?\d[\d.e+-]* - -?\d[\d.e+-]*$/;

interface Bins {
  title: string;
  /** Each bin's name in full, and in short for the axis. */
  names: string[];
  ticks: string[];
  groups: (Group & { counts: number[] })[];
  notes: (string | false)[];
}

function countedHere(input: PlotInput): Bins {
  const { data, locale, strings } = input;
  const { measure, groups, notes } = samplesOf(input);
  const { bins } = data.options;
  const most =
    typeof bins === 'number' && bins >= 2 ? Math.min(MAX_BINS, Math.floor(bins)) : DEFAULT_BINS;
  const ends = groups.flatMap(({ sorted }) => [Number(sorted[0]), Number(sorted.at(-1))]);
  const isWhole = groups.every(({ sorted }) => sorted.every(Number.isInteger));
  const edges =
    ends.length > 0 ? binEdges(Math.min(...ends), Math.max(...ends), most, isWhole) : [];
  // The column's own format could round two edges to one text.
  const { style, currency, unit } = measure.numberFormat ?? {};
  const write = metricFormat(locale, { style, currency, unit, maximumSignificantDigits: 15 });
  const lower = edges.slice(0, -1);
  const isSingle = isWhole && Number(edges[1]) - Number(edges[0]) === 1;
  return {
    title: measure.title,
    names: lower.map((edge, at) =>
      isSingle ? write(edge) : strings['chart.bin'](write(edge), write(edges[at + 1])),
    ),
    ticks: lower.map((edge, at) =>
      isSingle ? write(edge) : `${write(edge)}–${write(edges[at + 1])}`,
    ),
    groups: groups.map((group) => ({
      ...group,
      label: groups.length > 1 ? group.label : strings['chart.count'],
      counts: binCounts(group.sorted, edges),
    })),
    notes,
  };
}

/** After the `histogram` step, each bin is a column with a name such as `1.0 - 2.8`. */
function countedByServer(input: PlotInput): Bins {
  const { data, columns, locale, strings } = input;
  const bins = columns.filter(({ name }) => BIN_NAME.test(name));
  const write = metricFormat(locale);
  const names = bins.map(({ name }) =>
    name
      .split(' - ')
      .map((edge) => write(Number(edge)))
      .join(' – '),
  );
  const all = sortedGroups(
    data.result.data,
    columns.filter((one) => !bins.includes(one)),
    locale,
  );
  const groups = all.slice(0, MAX_SERIES).map((group) => ({
    ...group,
    label: group.label || strings['chart.count'],
    counts: bins.map(({ name }) => Number(group.rows[0]?.[name])),
  }));
  const column = data.query.post_processing?.find((step) => step?.operation === 'histogram')
    ?.options?.column;
  return {
    title: String(column),
    names,
    ticks: names,
    groups,
    notes: [cutNote(input, groups.length, all.length)],
  };
}

function histogramFigure(input: PlotInput): Figure & { lines: string[][] } {
  const { title, names, ticks, notes, ...bins } = (
    hasStep(input, 'histogram') ? countedByServer : countedHere
  )(input);
  const groups = bins.groups.map((group, color) => ({ ...group, color }));
  const write = metricFormat(input.locale);
  const isWhole = groups.every(({ counts }) => counts.every(Number.isInteger));
  return {
    legend: groups,
    notes,
    lines: [
      [title, ...groups.map(({ label }) => label)],
      ...names.map((name, at) => [name, ...groups.map(({ counts }) => write(counts[at]))]),
    ],
    draw(scene) {
      const shown = groups.filter(({ key }) => !scene.hidden.has(key));
      const series = shown.map(({ counts, color, values }) => {
        const paint = seriesPaint(scene.palette, color);
        return {
          type: 'bar',
          stack: 'all',
          data: counts,
          barCategoryGap: '6%',
          cursor: groups.length > 1 ? scene.cursor : 'default',
          itemStyle: { ...paint, opacity: paint.opacity * fade(scene, values) },
        };
      });
      return {
        option: {
          grid: GRID,
          xAxis: { ...categoryAxis(scene, 'x', ticks, true), name: title },
          yAxis: { ...valueAxis(scene, 'y', undefined), minInterval: isWhole ? 1 : undefined },
          tooltip: tooltipOption(
            scene,
            ({ dataIndex: at }) => ({
              title: names[at],
              rows: shown.map((one) => ({
                label: one.label,
                text: write(one.counts[at]),
                swatch: one,
                size: one.counts[at],
              })),
            }),
            { type: 'shadow' },
          ),
          series,
        },
        valuesAt: (hit) => hit && shown[hit.seriesIndex]?.values,
      };
    },
  };
}

export default function HistogramView(props: ChartViewProps): ReactElement {
  const figure = useFigure(props, histogramFigure);
  return (
    <>
      <PlotFrame {...props} figure={figure} pieces={PIECES} />
      <SummaryTable lines={figure.lines} label={props.label} />
    </>
  );
}
