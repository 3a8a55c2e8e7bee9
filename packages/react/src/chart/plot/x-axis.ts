import { DAY_MS, timeTickFormat } from '../format/time-format.ts';
import type { Palette } from './palette.tsx';
import type { PlotModel } from './plot-model.ts';

/** Up to this many times are each labelled; more get round ticks. */
const MAX_LABELLED_TIMES = 12;
/** Up to this many categories keep every label, slanted if need be. */
const MAX_LABELLED_CATEGORIES = 30;

export function labelStyle({ label, fontFamily, fontSize }: Palette): object {
  return { color: label, fontFamily, fontSize, margin: 10 };
}

function categoryLabels(labels: string[], width: number, fontSize: number): object {
  const slot = (width - 4 * fontSize) / labels.length;
  const cut = { overflow: 'truncate', ellipsis: '…', width: 8 * fontSize };
  if (labels.length > MAX_LABELLED_CATEGORIES || slot < 1.4 * fontSize) return cut;
  const longest = Math.max(...labels.map(({ length }) => length)) * fontSize * 0.58;
  if (longest < slot - 6 || slot > cut.width) return { ...cut, interval: 0, width: slot - 6 };
  return { ...cut, interval: 0, rotate: 40, hideOverlap: false };
}

export function xAxisOption(
  { x, xValues, scale }: PlotModel,
  palette: Palette,
  width: number,
  locale: string | undefined,
): object {
  const write = (value: unknown): string => x?.format(value) ?? '';
  const axisLabel = { ...labelStyle(palette), hideOverlap: true };
  const axis = {
    type: scale,
    axisLine: { lineStyle: { color: palette.axis } },
    axisTick: { show: false },
    splitLine: { show: false },
  };

  if (scale === 'category') {
    const data = xValues.map(write);
    return {
      ...axis,
      data,
      axisLabel: { ...axisLabel, ...categoryLabels(data, width, palette.fontSize) },
    };
  }
  if (scale === 'value') {
    const minInterval = xValues.every(Number.isInteger) ? 1 : undefined;
    return {
      ...axis,
      min: 'dataMin',
      max: 'dataMax',
      minInterval,
      axisLine: { ...axis.axisLine, onZero: false },
      axisLabel: { ...axisLabel, formatter: write },
    };
  }
  const isDates = xValues.every((time) => Number(time) % DAY_MS === 0);
  if (isDates && xValues.length <= MAX_LABELLED_TIMES) {
    return { ...axis, axisLabel: { ...axisLabel, customValues: xValues, formatter: write } };
  }
  const span = Number(xValues.at(-1)) - Number(xValues[0]);
  return {
    ...axis,
    minInterval: isDates ? DAY_MS : 1000,
    splitNumber: Math.max(2, Math.min(8, Math.floor(width / 110))),
    axisLabel: { ...axisLabel, padding: [0, 6], formatter: timeTickFormat(span, locale) },
  };
}
