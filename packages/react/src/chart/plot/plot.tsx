import { useMemo, useState, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { ChartNote } from '../chart-notes.tsx';
import type { ChartViewProps } from '../chart-types.ts';
import { chartStrings } from '../strings.ts';
import { EChartsCanvas } from './echarts-canvas.tsx';
import { Legend } from './legend.tsx';
import { usePalette } from './palette.tsx';
import { plotModel } from './plot-model.ts';
import { plotOption, type Mark } from './plot-option.ts';

const NONE: ReadonlySet<string> = new Set();

/** Series over an x and a y axis, with their legend. */
export function Plot({
  data,
  columns,
  locale,
  mark,
}: ChartViewProps & { mark: Mark }): ReactElement {
  const { options } = data;
  const strings = useStrings(chartStrings);
  const { palette, probes, reread } = usePalette();
  const model = useMemo(
    () => plotModel(data, columns, mark.isContinuous, locale),
    [data, columns, mark, locale],
  );
  const { series, seriesCount } = model;

  const [switchedOff, setSwitchedOff] = useState(NONE);
  const hasLegend = options.legend ?? series.length > 1;
  // With no legend there would be no way to bring a series back.
  const hidden = hasLegend ? switchedOff : NONE;
  function toggle(key: string): void {
    const next = new Set(hidden);
    if (!next.delete(key)) next.add(key);
    setSwitchedOff(next);
  }

  const option = useMemo(
    () =>
      palette &&
      ((width: number) =>
        plotOption({ model, mark, palette, options, hidden, locale, strings }, width)),
    [model, mark, palette, options, hidden, locale, strings],
  );

  return (
    <>
      {hasLegend && <Legend series={series} hidden={hidden} onToggle={toggle} />}
      <div className="ph-chart-area">
        {probes}
        {option && <EChartsCanvas install={mark.install} option={option} onResize={reread} />}
      </div>
      {seriesCount > series.length && (
        <ChartNote>{strings['chart.seriesCut'](series.length, seriesCount)}</ChartNote>
      )}
    </>
  );
}
