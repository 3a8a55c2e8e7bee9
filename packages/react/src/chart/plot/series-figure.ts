import type { ChartOptions } from '@porthole/client';
import { categoryAxis, GRID, lineAxis, valueAxis } from './axes.ts';
import { fade, type Drawing, type Figure, type LegendEntry, type Scene } from './drawing.ts';
import type { Pieces } from './echarts-canvas.tsx';
import { seriesPaint, type Paint } from './palette.tsx';
import type { PlotInput } from './plot-frame.tsx';
import { nearestPosition, plotModel, type PlotModel, type Series } from './plot-model.ts';
import { cutNote, numberOf } from './rows.ts';
import { tooltipOption, type TooltipRow } from './tooltip.ts';

export interface Point {
  /** As ECharts takes it: across, then up. */
  value: (number | null)[];
  amount: number | null;
  /** The result has no row here, as opposed to a row with no value. */
  isAbsent: boolean;
  /** 1, or less outside a selection. */
  strength: number;
}

export interface MarkInput {
  series: Series;
  points: Point[];
  paint: Paint;
  isAlone: boolean;
  options: ChartOptions;
  scene: Scene;
}

/** What sets one kind of series apart from another. */
export interface Mark {
  pieces: Pieces;
  /** The axes that x may have, besides one of categories. */
  scales: (options: ChartOptions) => PlotModel['scale'][];
  /** It has a width and a length, so it may lie on its side and must start at zero. */
  isBar?: boolean;
  series: (input: MarkInput) => object;
}

/** Something drawn over the series. */
export interface Overlay {
  legend?: LegendEntry;
  note?: string;
  series?: (scene: Scene, orient: (pair: (number | null)[]) => (number | null)[]) => object[];
  rowsAt?: (position: number, scene: Scene) => TooltipRow[];
}

export type Overlays = (input: PlotInput, model: PlotModel) => Overlay[];

function rowsAt(position: number, shown: Series[]): TooltipRow[] {
  return shown.flatMap((one) => {
    const row = one.rows.get(position);
    const value = row?.[one.column];
    const isForecastOnly = value == null && row?.[`${one.column}__yhat`] != null;
    if (!row || isForecastOnly) return [];
    const size = Math.abs(numberOf(value) ?? 0);
    return { label: one.label, text: one.metric.format(value), swatch: one, size };
  });
}

function drawSeries(
  model: PlotModel,
  mark: Mark,
  overlays: Overlay[],
  options: ChartOptions,
  scene: Scene,
): Drawing {
  const { x, stops, places, scale } = model;
  const isSideways = Boolean(mark.isBar && options.horizontal);
  const orient = (pair: (number | null)[]): (number | null)[] =>
    isSideways ? pair.toReversed() : pair;
  const shown = model.series.filter(({ key }) => !scene.hidden.has(key));
  const over = overlays.filter(({ legend }) => !legend || !scene.hidden.has(legend.key));

  let isWhole = true;
  const marks = shown.map((series) => {
    // One for every x, so that an index means the same in all series.
    const points = stops.map(({ values }, at): Point => {
      const amount = numberOf(series.rows.get(at)?.[series.column]);
      isWhole &&= Number.isInteger(amount ?? 0);
      const strength = scene.isSelected ? fade(scene, { ...values, ...series.values }) : 1;
      const value = orient([places[at] ?? at, amount]);
      return { value, amount, strength, isAbsent: !series.rows.has(at) };
    });
    const paint = seriesPaint(scene.palette, series.color);
    const isAlone = model.series.length === 1 && overlays.length === 0;
    const own = mark.series({ series, points, paint, options, scene, isAlone });
    return { cursor: scene.cursor, itemStyle: paint, ...own };
  });

  const labels = stops.map(({ label }) => label);
  const base =
    x && scale !== 'category'
      ? lineAxis(scene, x, places)
      : categoryAxis(scene, isSideways ? 'y' : 'x', labels, x?.kind === 'time');
  // An axis that metrics of several units share names none.
  const units = new Set(
    shown.map(({ metric: { numberFormat: one } }) => [one?.style, one?.currency, one?.unit].join()),
  );
  const amounts = {
    ...valueAxis(scene, isSideways ? 'x' : 'y', units.size === 1 ? shown[0]?.metric : undefined),
    minInterval: isWhole ? 1 : undefined,
    scale: !mark.isBar && options.fromZero === false,
  };
  return {
    option: {
      grid: GRID,
      xAxis: isSideways ? amounts : base,
      yAxis: isSideways ? base : amounts,
      tooltip: tooltipOption(
        scene,
        ({ dataIndex }) => ({
          title: labels[dataIndex],
          rows: [
            ...rowsAt(dataIndex, shown),
            ...over.flatMap((one) => one.rowsAt?.(dataIndex, scene) ?? []),
          ],
        }),
        { type: mark.isBar ? 'shadow' : 'line', axis: isSideways ? 'y' : 'x' },
      ),
      series: [...marks, ...over.flatMap((one) => one.series?.(scene, orient) ?? [])],
    },
    valuesAt(hit, place) {
      const series = hit && shown[hit.seriesIndex];
      // A comparison's rows lie in another period, which these values would not find.
      if (series?.offset) return undefined;
      const along = place?.[isSideways ? 1 : 0];
      const nearest = along === undefined ? -1 : nearestPosition(model, along);
      // A click on a line, between its points, has no index.
      const stop = stops[(series && hit.dataIndex) ?? nearest];
      return stop && { ...stop.values, ...series?.values };
    },
  };
}

/** Series over an x and a y axis. */
export function seriesFigure(input: PlotInput, mark: Mark, overlaysOf?: Overlays): Figure {
  const { options } = input.data;
  const model = plotModel(input, mark.scales(options));
  const overlays = overlaysOf?.(input, model) ?? [];
  return {
    legend: [...model.series, ...overlays.flatMap(({ legend }) => legend ?? [])],
    notes: [cutNote(input, ...model.counts), ...overlays.map(({ note }) => note ?? false)],
    draw: (scene) => drawSeries(model, mark, overlays, options, scene),
  };
}
