import type { AnnotationData, AnnotationLayerRequest } from '@porthole/protocol';
import { color as colors } from 'echarts/core';
import { textStyle } from '../axes.ts';
import type { LegendEntry, Row } from '../drawing.ts';
import { seriesPaint } from '../palette.tsx';
import type { PlotInput } from '../plot-frame.tsx';
import { nearestPosition, type PlotModel } from '../plot-model.ts';
import { MAX_SERIES, numberOf } from '../rows.ts';
import type { Overlay } from '../series-figure.ts';
import { parseFormula } from './formula.ts';
import { QUIET_LINE } from './quiet-line.ts';

/** More names than this would cover one another. The tooltip still has them. */
const MAX_NAMED_MARKS = 8;

function lineOverlay(
  legend: LegendEntry,
  amounts: Map<number, unknown>,
  model: PlotModel,
): Overlay {
  const [first = 0, last = 0] = [model.places[0], model.places.at(-1)];
  const points = [...amounts]
    .filter(([place]) => place >= first && place <= last)
    .sort(([a], [b]) => a - b);
  return {
    legend,
    series: ({ palette }, orient) => [
      {
        ...QUIET_LINE,
        symbol: points.length === 1 ? 'circle' : 'none',
        data: points.map(([place, amount]) => orient([place, numberOf(amount)])),
        itemStyle: seriesPaint(palette, legend.color),
        lineStyle: {
          ...seriesPaint(palette, legend.color),
          width: 1.5,
          type: legend.isDashed ? [5, 4] : 'solid',
        },
      },
    ],
    rowsAt(at) {
      const amount = amounts.get(model.places[at] ?? NaN);
      const text = numberOf(amount) === null ? undefined : model.series[0]?.metric.format(amount);
      return text ? [{ label: legend.label, text, swatch: legend }] : [];
    },
  };
}

/** Another chart's rows: its first column is x, its numbers are series, and its text splits them. */
function seriesOf(
  { columns, records }: AnnotationData,
  model: PlotModel,
): Map<string, Map<number, unknown>> {
  const [x = '', ...rest] = columns;
  const numbers = rest.filter((name) => records.some((row) => typeof row[name] === 'number'));
  const splits = rest.filter((name) => !numbers.includes(name));
  const positions = new Map(model.stops.map(({ values }, at) => [Object.values(values)[0], at]));
  const lines = new Map<string, Map<number, unknown>>();
  for (const row of records) {
    const place = model.scale === 'category' ? positions.get(row[x]) : row[x];
    if (typeof place !== 'number') continue;
    for (const name of numbers) {
      const label = [...(numbers.length > 1 ? [name] : []), ...splits.map((one) => row[one])].join(
        ', ',
      );
      lines.set(label, (lines.get(label) ?? new Map<number, unknown>()).set(place, row[name]));
    }
  }
  return lines;
}

/** Events are upright lines, and intervals are bands. */
function marksOverlay(
  layer: AnnotationLayerRequest,
  legend: LegendEntry,
  { records }: AnnotationData,
  model: PlotModel,
): Overlay {
  const keys: Row = { ...layer };
  const read = (row: Row, key: string, usual: string): unknown =>
    row[typeof keys[key] === 'string' && keys[key] in row ? keys[key] : usual];
  const [first = 0, last = 0] = [model.places[0], model.places.at(-1)];
  const marks = records.flatMap((row) => {
    const start = numberOf(read(row, 'timeColumn', 'start_dttm'));
    if (start === null) return [];
    const end =
      (layer.annotationType === 'EVENT'
        ? null
        : numberOf(read(row, 'intervalEndColumn', 'end_dttm'))) ?? start;
    if (end < first || start > last) return [];
    const title = read(row, 'titleColumn', 'short_descr');
    const [from, to] = [nearestPosition(model, start), nearestPosition(model, end)];
    const name =
      typeof title === 'string' || typeof title === 'number' ? String(title) : layer.name;
    return {
      name,
      isEvent: start === end,
      start: Math.max(start, first),
      end: Math.min(end, last),
      from,
      to,
    };
  });
  return {
    legend,
    series({ palette, width }) {
      const label = {
        ...textStyle(palette),
        show: marks.length <= Math.min(MAX_NAMED_MARKS, width / 160),
        formatter: ({ name }: { name: string }) => name,
        width: 140,
        overflow: 'truncate',
      };
      const markLine = {
        silent: true,
        symbol: 'none',
        label: {
          ...label,
          position: 'insideEndTop',
          rotate: 0,
          distance: [0, 0],
          padding: [2, 5],
          align: 'right',
          verticalAlign: 'top',
        },
        lineStyle: { color: palette.label, type: [4, 3] },
        data: marks
          .filter(({ isEvent }) => isEvent)
          .map(({ name, start }) => ({ name, xAxis: start })),
      };
      const markArea = {
        silent: true,
        label: { ...label, position: 'insideTop' },
        itemStyle: { color: colors.modifyAlpha(palette.label, 0.1) },
        data: marks
          .filter(({ isEvent }) => !isEvent)
          .map(({ name, start, end }) => [{ name, xAxis: start }, { xAxis: end }]),
      };
      return [{ ...QUIET_LINE, data: [], markLine, markArea }];
    },
    rowsAt: (at) =>
      marks
        .filter(({ from, to }) => at >= from && at <= to)
        .map(({ name }) => ({ label: name, text: '', swatch: legend })),
  };
}

export function annotations({ data, strings }: PlotInput, model: PlotModel): Overlay[] {
  let color = model.counts[0];
  const layers = (data.query.annotation_layers ?? []).filter(({ show }) => show !== false);
  return layers.flatMap((layer): Overlay[] => {
    const { name, annotationType, sourceType, value } = layer;
    const legend = { key: `layer ${name}`, label: name, color: undefined, isDashed: true };
    if (annotationType === 'FORMULA') {
      const formula = parseFormula(
        typeof value === 'string' ? value : JSON.stringify(value ?? null),
      );
      return [lineOverlay(legend, new Map(model.places.map((x) => [x, formula(x)])), model)];
    }
    const found = data.result.annotation_data?.[name];
    if (!found) return [];
    if (annotationType === 'TIME_SERIES' || (!annotationType && sourceType === 'line')) {
      return [...seriesOf(found, model)].slice(0, MAX_SERIES).map(([part, amounts]) => {
        const label = part ? `${name}, ${part}` : name;
        return lineOverlay({ key: `layer ${label}`, label, color: color++ }, amounts, model);
      });
    }
    if (model.scale !== 'time') return [{ note: strings['chart.layerSkipped'](name) }];
    return [marksOverlay(layer, { ...legend, isDashed: annotationType === 'EVENT' }, found, model)];
  });
}
