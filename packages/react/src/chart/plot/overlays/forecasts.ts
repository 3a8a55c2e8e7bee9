import { seriesPaint } from '../palette.tsx';
import type { PlotInput } from '../plot-frame.tsx';
import type { PlotModel, Series } from '../plot-model.ts';
import { numberOf } from '../rows.ts';
import type { Overlay } from '../series-figure.ts';
import { QUIET_LINE } from './quiet-line.ts';

function forecastOf(series: Series, model: PlotModel, { data, strings }: PlotInput): Overlay {
  const { key, column, color, metric } = series;
  const read = (at: number, part: string): unknown =>
    series.rows.get(at)?.[`${column}__yhat${part}`];
  const named = (text: string): string => (model.counts[0] > 1 ? `${series.label}: ${text}` : text);
  const isStacked = data.options.stacked === true && model.counts[0] > 1;
  // Bounds do not add up, and ECharts draws a band by stacking, which a number line confuses.
  const hasBand = !isStacked && model.scale !== 'value';
  const legend = {
    key: `${key}__yhat`,
    label: named(strings['chart.forecast']),
    color,
    isDashed: true,
  };
  return {
    legend,
    series({ palette, hidden }, orient) {
      if (hidden.has(key)) return [];
      const paint = seriesPaint(palette, color);
      const line = (amountAt: (at: number) => number | null): object => ({
        ...QUIET_LINE,
        data: model.places.map((place, at) => orient([place, amountAt(at)])),
      });
      const lower = (at: number): number | null => numberOf(read(at, '_lower'));
      function spread(at: number): number | null {
        const [low, high] = [lower(at), numberOf(read(at, '_upper'))];
        return low === null || high === null ? null : high - low;
      }
      const edge = { stack: legend.key, stackStrategy: 'all', lineStyle: { opacity: 0 } };
      const band = [
        { ...line(lower), ...edge },
        { ...line(spread), ...edge, areaStyle: { color: paint.color, opacity: 0.14 } },
      ];
      const middle = {
        ...line((at) => numberOf(read(at, ''))),
        stack: isStacked ? 'forecast' : undefined,
        lineStyle: { ...paint, width: 1.5, type: [2, 3] },
      };
      return hasBand ? [...band, middle] : [middle];
    },
    rowsAt(at, { hidden }) {
      if (hidden.has(key) || read(at, '') == null) return [];
      const range = ['_lower', '_upper'].map((part) => metric.format(read(at, part))).join(' – ');
      return [
        { label: legend.label, text: metric.format(read(at, '')), swatch: legend },
        { label: named(strings['chart.forecastRange']), text: range },
      ];
    },
  };
}

export function forecasts(input: PlotInput, model: PlotModel): Overlay[] {
  return model.series
    .filter(
      ({ column, offset }) => !offset && input.data.result.colnames.includes(`${column}__yhat`),
    )
    .map((series) => forecastOf(series, model, input));
}
