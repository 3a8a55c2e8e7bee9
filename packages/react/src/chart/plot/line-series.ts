import { FADED } from './drawing.ts';
import type { MarkInput } from './series-figure.ts';

/** Beyond this many points, dots would hide the line. */
const MAX_DOTS = 24;

/** A line, over an area as strong as `fill`. */
export function lineSeries(input: MarkInput, fill: number, isStacked = false): object {
  const { series, points, paint, scene } = input;
  const { color } = paint;
  const chosen = points.filter(({ strength }) => strength === 1).length;
  const strength = chosen > 0 ? 1 : FADED;
  const opacity = paint.opacity * strength * (series.isDashed ? 0.7 : 1);
  // In a stack, a series with no row adds nothing, and a gap would tear those above it.
  const data = points.map(({ value, isAbsent }) => (isStacked && isAbsent ? [value[0], 0] : value));
  const isGap = (at: number): boolean => (data[at]?.[1] ?? null) === null;
  const hasDots =
    fill < 0.1 && !series.isDashed && points.length <= Math.min(MAX_DOTS, scene.width / 24);
  function dotSize(at: number): number {
    if (chosen < points.length && points[at]?.strength === 1 && !series.isDashed) return 11;
    // A point between two gaps has no line to show it.
    return hasDots || (isGap(at - 1) && isGap(at + 1)) ? 6 : 0;
  }
  return {
    type: 'line',
    data,
    stack: isStacked ? (series.offset ?? 'own') : undefined,
    triggerEvent: series.isDashed ? false : fill > 0.1 && isStacked ? true : 'line',
    symbol: 'circle',
    symbolSize: (_: unknown, { dataIndex }: { dataIndex: number }) => dotSize(dataIndex),
    showSymbol: points.some((_, at) => !isGap(at) && dotSize(at) > 0),
    showAllSymbol: true,
    itemStyle: { color, opacity },
    lineStyle: {
      color,
      opacity,
      join: 'round',
      ...(series.isDashed ? { width: 1.5, type: [5, 4] } : { width: 2 }),
    },
    areaStyle: fill > 0 && !series.isDashed ? { color, opacity: fill * opacity } : undefined,
    emphasis: { lineStyle: { color }, areaStyle: { color } },
  };
}
