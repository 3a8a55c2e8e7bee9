import { BoxplotChart, ScatterChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import { color as colors } from 'echarts/core';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import { metricFormat } from '../format/number-format.ts';
import type { ResultColumn } from '../format/result-columns.ts';
import { categoryAxis, GRID, valueAxis } from '../plot/axes.ts';
import { hasStep, samplesOf } from '../plot/distribution/samples.ts';
import { boxOf, type Box } from '../plot/distribution/statistics.ts';
import { SummaryTable } from '../plot/distribution/summary-table.tsx';
import { fade, type Figure, type Row } from '../plot/drawing.ts';
import { seriesPaint } from '../plot/palette.tsx';
import { PlotFrame, useFigure, type PlotInput } from '../plot/plot-frame.tsx';
import { dimensionsOf, sortedGroups } from '../plot/rows.ts';
import { tooltipOption } from '../plot/tooltip.ts';

const PIECES = [BoxplotChart, ScatterChart, GridComponent];
const MAX_BOXES = 100;
const STATISTICS = ['max', 'q3', 'median', 'q1', 'min', 'mean'] as const;

interface Boxes {
  boxes: { label: string; values: Row; measure: ResultColumn; box: Box }[];
  notes?: (string | false)[];
}

function measuredHere(input: PlotInput): Boxes {
  const { measure, groups, notes } = samplesOf(input, MAX_BOXES);
  return {
    notes,
    boxes: groups.map(({ label, values, sorted }) => ({
      label,
      values,
      measure,
      box: boxOf(sorted),
    })),
  };
}

/** After the `boxplot` step, a row holds `<metric>__median` and its kin. */
function measuredByServer(input: PlotInput): Boxes {
  const medians = input.columns.filter(({ name }) => name.endsWith('__median'));
  const stem = (text: string): string => text.slice(0, -'median'.length);
  const splits = dimensionsOf(input).filter(
    ({ name }) => !medians.some((one) => name.startsWith(stem(one.name))),
  );
  const boxes = sortedGroups(input.data.result.data, splits, input.locale).flatMap(
    ({ label, values, rows: [row = {}] }) =>
      medians
        .filter(({ name }) => row[name] !== null)
        .map((median) => {
          const measure = { ...median, title: median.title.slice(0, -'__median'.length) };
          const read = (part: string): number => Number(row[stem(median.name) + part]);
          const outliers = row[`${stem(median.name)}outliers`];
          const box = {
            min: read('min'),
            q1: read('q1'),
            median: read('median'),
            q3: read('q3'),
            max: read('max'),
            mean: read('mean'),
            count: read('count'),
            outliers: Array.isArray(outliers) ? outliers.map(Number) : [],
          };
          const parts = medians.length > 1 || !label ? [measure.title, label] : [label];
          return { label: parts.filter(Boolean).join(', '), values, measure, box };
        }),
  );
  return { boxes };
}

function boxFigure(input: PlotInput): Figure & { lines: string[][] } {
  const { data, locale, strings } = input;
  const { boxes, notes = [] } = (hasStep(input, 'boxplot') ? measuredByServer : measuredHere)(
    input,
  );
  const write = metricFormat(locale);
  const titles = [
    ...STATISTICS.map((name) => strings[`chart.box.${name}`]),
    strings['chart.count'],
    strings['chart.box.outliers'],
  ];
  const texts = boxes.map(({ measure, box }) => [
    ...STATISTICS.map((name) => measure.format(box[name])),
    write(box.count),
    write(box.outliers.length),
  ]);
  const labels = boxes.map(({ label }) => label);
  const measure = boxes[0]?.measure;
  return {
    notes,
    lines: [
      [measure?.title ?? strings['chart.legend'], ...titles],
      ...labels.map((label, at) => [label, ...(texts[at] ?? [])]),
    ],
    draw(scene) {
      const { color } = seriesPaint(scene.palette, 0);
      const outliers = boxes.flatMap(({ box, values }, at) =>
        [...new Set(data.options.outliers === false ? [] : box.outliers)].map((amount) => ({
          value: [at, amount],
          itemStyle: { opacity: 0.45 * fade(scene, values) },
        })),
      );
      const series = [
        {
          type: 'boxplot',
          cursor: scene.cursor,
          boxWidth: [4, 56],
          itemStyle: {
            color: colors.modifyAlpha(color, 0.18),
            borderColor: color,
            borderWidth: 1.5,
          },
          emphasis: { disabled: true },
          data: boxes.map(({ box, values }) => ({
            value: [box.min, box.q1, box.median, box.q3, box.max],
            itemStyle: { opacity: fade(scene, values) },
          })),
        },
        {
          type: 'scatter',
          data: outliers,
          symbolSize: 5,
          itemStyle: { color },
          silent: true,
          tooltip: { show: false },
        },
      ];
      return {
        option: {
          grid: GRID,
          xAxis: categoryAxis(scene, 'x', labels),
          yAxis: { ...valueAxis(scene, 'y', measure), scale: true },
          tooltip: tooltipOption(
            scene,
            ({ dataIndex }) => ({
              title: labels[dataIndex],
              rows: titles.map((label, at) => ({ label, text: texts[dataIndex]?.[at] ?? '' })),
            }),
            { type: 'shadow' },
          ),
          series,
        },
        valuesAt: (_, place) => boxes[place?.[0] ?? -1]?.values,
      };
    },
  };
}

export default function BoxPlotView(props: ChartViewProps): ReactElement {
  const figure = useFigure(props, boxFigure);
  return (
    <>
      <PlotFrame {...props} figure={figure} pieces={PIECES} />
      <SummaryTable lines={figure.lines} label={props.label} />
    </>
  );
}
