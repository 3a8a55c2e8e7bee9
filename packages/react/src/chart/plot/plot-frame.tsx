import type { EChartsType } from 'echarts/core';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { useStrings } from '../../strings/index.ts';
import { ChartNote, noteTexts } from '../chart-notes.tsx';
import type { ChartViewProps } from '../chart-types.ts';
import { chartStrings, type ChartStrings } from '../strings.ts';
import type { Figure } from './drawing.ts';
import { EChartsCanvas, type Pieces } from './echarts-canvas.tsx';
import { Legend } from './legend.tsx';
import { usePalette } from './palette.tsx';
import { plotImage } from './plot-image.ts';

const NONE: ReadonlySet<string> = new Set();

export interface PlotInput extends Pick<ChartViewProps, 'data' | 'columns' | 'locale'> {
  strings: ChartStrings;
}

/** Builds a type's figure once for each answer. */
export function useFigure<Built>(
  { data, columns, locale }: ChartViewProps,
  build: (input: PlotInput) => Built,
): Built {
  const strings = useStrings(chartStrings);
  return useMemo(
    () => build({ data, columns, locale, strings }),
    [build, data, columns, locale, strings],
  );
}

/** What all plots share: the legend, the themed canvas, notes, clicks and the image. */
export function PlotFrame(
  props: ChartViewProps & { figure: Figure; pieces: Pieces },
): ReactElement {
  const { data, label, locale, figure, pieces, isSelected, onPick, onImage } = props;
  const strings = useStrings(chartStrings);
  const { palette, probes, reread } = usePalette();
  const entries = figure.legend ?? [];
  const notes = (figure.notes ?? []).filter((note) => note !== false);

  const [switchedOff, setSwitchedOff] = useState(NONE);
  const hasLegend = entries.length > 0 && (data.options.legend ?? entries.length > 1);
  // With no legend there would be no way to bring a series back.
  const hidden = hasLegend ? switchedOff : NONE;
  function toggle(key: string): void {
    const next = new Set(hidden);
    if (!next.delete(key)) next.add(key);
    setSwitchedOff(next);
  }

  const cursor = onPick ? 'pointer' : 'default';
  const draw = useMemo(
    () =>
      palette &&
      ((width: number, height: number) =>
        figure.draw({ palette, width, height, hidden, locale, strings, isSelected, cursor })),
    [figure, palette, hidden, locale, strings, isSelected, cursor],
  );

  const [chart, setChart] = useState<EChartsType>();
  const caption = useLatest({
    title: label,
    legend: hasLegend ? entries.filter(({ key }) => !hidden.has(key)) : [],
    notes: [...notes, ...noteTexts(data, strings, locale)],
  });
  useEffect(() => {
    if (!chart || !palette) return undefined;
    onImage(() => plotImage(chart, palette, caption.current));
    return () => onImage(undefined);
  }, [chart, palette, caption, onImage]);

  return (
    <>
      {hasLegend && <Legend entries={entries} hidden={hidden} onToggle={toggle} />}
      <div className="ph-chart-area">
        {probes}
        {draw && (
          <EChartsCanvas
            pieces={pieces}
            draw={draw}
            onPick={onPick}
            onResize={reread}
            onChart={setChart}
          />
        )}
      </div>
      {notes.map((note) => (
        <ChartNote key={note}>{note}</ChartNote>
      ))}
    </>
  );
}
