import { axisNumberFormat } from '../format/number-format.ts';
import type { ResultColumn } from '../format/result-columns.ts';
import { DAY_MS, timeTickFormat } from '../format/time-format.ts';
import type { Scene } from './drawing.ts';
import type { Palette } from './palette.tsx';

/** Up to this many times are each labelled; more get round ticks. */
const MAX_LABELLED_TIMES = 12;
/** Up to this many categories keep every label, slanted if need be. */
const MAX_LABELLED_CATEGORIES = 30;

type Side = 'x' | 'y';

/** The labels count as part of the plot, with room for the tails of their letters. */
export const GRID = {
  top: 10,
  right: 8,
  bottom: 6,
  left: 8,
  outerBoundsMode: 'auto',
  outerBounds: { top: 0, right: 2, bottom: 4, left: 2 },
  outerBoundsContain: 'all',
};

export function textStyle({ label, fontFamily, fontSize }: Palette): object {
  return { color: label, fontFamily, fontSize };
}

/** Right to left, the whole plot is mirrored. */
function axis({ palette }: Scene, side: Side, labels: object): object {
  return {
    ...(side === 'x' ? { inverse: palette.isRtl } : { position: palette.isRtl ? 'right' : 'left' }),
    axisLine: { onZero: false, lineStyle: { color: palette.axis } },
    axisTick: { show: false },
    splitLine: { show: false },
    nameLocation: 'middle',
    nameGap: 30,
    nameTextStyle: { ...textStyle(palette), fontWeight: 500 },
    axisLabel: { ...textStyle(palette), margin: 10, hideOverlap: true, ...labels },
  };
}

function labelsAcross(labels: string[], { width, palette }: Scene, inSequence: boolean): object {
  const { fontSize, isRtl } = palette;
  const slot = (width - 4 * fontSize) / labels.length;
  const cut = { overflow: 'truncate', ellipsis: '…', width: 8 * fontSize };
  // A reader can fill in the dates that are left out, but not the names.
  if (inSequence) return { padding: [0, 4] };
  if (labels.length > MAX_LABELLED_CATEGORIES || slot < 1.4 * fontSize) return cut;
  const longest = Math.max(...labels.map(({ length }) => length)) * fontSize * 0.58;
  if (longest < slot - 6 || slot > cut.width) return { ...cut, interval: 0, width: slot - 6 };
  return { ...cut, interval: 0, rotate: isRtl ? -40 : 40, hideOverlap: false };
}

export function categoryAxis(scene: Scene, side: Side, data: string[], inSequence = false): object {
  const labels =
    side === 'x'
      ? labelsAcross(data, scene, inSequence)
      : { overflow: 'truncate', ellipsis: '…', width: Math.min(180, scene.width * 0.32) };
  return {
    ...axis(scene, side, labels),
    type: 'category',
    data,
    ...(side === 'y' && { inverse: true }),
  };
}

/** For amounts, with grid lines. */
export function valueAxis(
  scene: Scene,
  side: Side,
  column: Pick<ResultColumn, 'numberFormat'> | undefined,
): object {
  const room = side === 'x' ? scene.width / 130 : scene.height / 60;
  return {
    ...axis(scene, side, { formatter: axisNumberFormat(scene.locale, column?.numberFormat) }),
    type: 'value',
    splitNumber: Math.max(2, Math.min(5, Math.floor(room))),
    axisLine: { show: false, onZero: false },
    splitLine: { lineStyle: { color: scene.palette.grid } },
  };
}

/** For a column's sorted numbers or times, from the first to the last. */
export function lineAxis(scene: Scene, column: ResultColumn, values: number[]): object {
  const splitNumber = Math.max(2, Math.min(8, Math.floor(scene.width / 110)));
  if (column.kind !== 'time') {
    return {
      ...axis(scene, 'x', { formatter: (value: number) => column.format(value) }),
      type: 'value',
      min: 'dataMin',
      max: 'dataMax',
      splitNumber,
      minInterval: values.every(Number.isInteger) ? 1 : undefined,
    };
  }
  const isDates = values.every((time) => time % DAY_MS === 0);
  if (isDates && values.length <= MAX_LABELLED_TIMES) {
    const every = Math.ceil((values.length * scene.palette.fontSize * 6) / scene.width);
    const customValues = values.filter((_, at) => at % every === 0);
    const formatter = (time: number): string => column.format(time);
    return { ...axis(scene, 'x', { customValues, formatter, padding: [0, 3] }), type: 'time' };
  }
  const formatter = timeTickFormat(Number(values.at(-1)) - Number(values[0]), scene.locale);
  return {
    ...axis(scene, 'x', { formatter, padding: [0, 6] }),
    type: 'time',
    minInterval: isDates ? DAY_MS : 1000,
    splitNumber,
  };
}
