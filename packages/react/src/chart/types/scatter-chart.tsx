import { ScatterChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';
import type { ResultColumn } from '../format/result-columns.ts';
import { GRID, valueAxis } from '../plot/axes.ts';
import { fade, type Figure, type Hit, type Row } from '../plot/drawing.ts';
import { seriesPaint } from '../plot/palette.tsx';
import { PlotFrame, useFigure, type PlotInput } from '../plot/plot-frame.tsx';
import { Plot } from '../plot/plot.tsx';
import {
  cutNote,
  labelOfRow,
  largest,
  numberOf,
  skippedNote,
  sortedGroups,
  valuesOf,
} from '../plot/rows.ts';
import type { Mark } from '../plot/series-figure.ts';
import { tooltipOption } from '../plot/tooltip.ts';

const PIECES = [ScatterChart, GridComponent];

const dots: Mark = {
  pieces: PIECES,
  scales: () => ['time', 'value'],
  series: ({ series, points, paint }) => ({
    type: 'scatter',
    symbol: series.isDashed ? 'emptyCircle' : 'circle',
    symbolSize: 8,
    data: points.map(({ value, strength }) => ({
      value,
      itemStyle: { opacity: paint.opacity * strength * 0.8 },
    })),
  }),
};

/** The query's own metrics, or of raw rows the numbers. */
function measuresOf({ columns, data }: Pick<PlotInput, 'columns' | 'data'>): ResultColumn[] {
  const count = data.query.metrics?.length;
  return columns
    .filter(({ kind, isMetric }) => kind === 'number' && (isMetric || !count))
    .slice(0, Math.min(3, count || 3));
}

function cloudFigure(input: PlotInput): Figure {
  const { data, columns, locale } = input;
  const measures = measuresOf(input);
  const [x, y, size] = measures as [ResultColumn, ResultColumn, ResultColumn?];
  const names = columns.filter((column) => !column.isMetric && !measures.includes(column));
  const rows = data.result.data.filter(
    (row) => numberOf(row[x.name]) !== null && numberOf(row[y.name]) !== null,
  );
  // An aggregate's first column names its points. Raw rows need no name.
  const all = sortedGroups(rows, names.slice(x.isMetric ? 1 : 0), locale);
  const groups = largest(all, (group) => group.rows.length).map((group, color) => ({
    ...group,
    color,
    label: group.label || y.title,
  }));
  const weightOf = (row: Row): number => Math.abs(numberOf(size && row[size.name]) ?? 0);
  const heaviest = rows.reduce((most, row) => Math.max(most, weightOf(row)), 0);

  return {
    legend: groups,
    notes: [
      cutNote(input, groups.length, all.length),
      skippedNote(input, data.result.data.length - rows.length),
    ],
    draw(scene) {
      const shown = groups.filter(({ key }) => !scene.hidden.has(key));
      const rowAt = (hit: Hit): Row | undefined => shown[hit.seriesIndex]?.rows[hit.dataIndex];
      const widest = Math.min(36, scene.width / 14);
      const plain = rows.length > 500 ? 5 : 10;
      const series = shown.map((group) => {
        const { color, opacity } = seriesPaint(scene.palette, group.color);
        return {
          type: 'scatter',
          cursor: scene.cursor,
          itemStyle: { color, borderColor: scene.palette.surface, borderWidth: 0.5 },
          data: group.rows.map((row) => ({
            value: [Number(row[x.name]), Number(row[y.name])],
            // The area, not the width, stands for the amount.
            symbolSize: heaviest
              ? Math.max(4, widest * Math.sqrt(weightOf(row) / heaviest))
              : plain,
            itemStyle: { opacity: 0.75 * opacity * fade(scene, row) },
          })),
        };
      });
      const axis = (side: 'x' | 'y', column: ResultColumn): object => ({
        ...valueAxis(scene, side, column),
        name: column.title,
        scale: true,
        boundaryGap: ['4%', '4%'],
      });
      const tooltip = tooltipOption(scene, (hit) => {
        const row = rowAt(hit) ?? {};
        return {
          title: labelOfRow(row, names),
          rows: measures.map(({ name, title, format }) => ({
            label: title,
            text: format(row[name]),
          })),
        };
      });
      return {
        option: { grid: GRID, xAxis: axis('x', x), yAxis: axis('y', y), tooltip, series },
        valuesAt: (hit) => hit && valuesOf(rowAt(hit) ?? {}, names),
      };
    },
  };
}

function Cloud(props: ChartViewProps): ReactElement {
  return <PlotFrame {...props} figure={useFigure(props, cloudFigure)} pieces={PIECES} />;
}

/** Two measures against each other, or one along the first column. */
export default function ScatterView(props: ChartViewProps): ReactElement {
  return measuresOf(props).length > 1 ? <Cloud {...props} /> : <Plot {...props} mark={dots} />;
}
