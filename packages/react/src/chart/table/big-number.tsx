import type { ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import type { ChartViewProps } from '../chart-types.ts';
import { DataTable } from '../data-table.tsx';
import { resultColumns } from '../format/result-columns.ts';
import { chartStrings } from '../strings.ts';

type Point = [x: number, y: number];

/** Scaled to a box of 100 by 100, which stretches to fit. */
function Sparkline({ points }: { points: Point[] }): ReactElement {
  const scale = (axis: 0 | 1): ((value: number) => number) => {
    const values = points.map((point) => point[axis]).sort((a, b) => a - b);
    // From zero, so that a small change does not look like a large one.
    const [low, high] = [
      Math.min(values[0] as number, axis === 1 ? 0 : Infinity),
      values.at(-1) as number,
    ];
    return (value) => (high === low ? 50 : ((value - low) / (high - low)) * 100);
  };
  const [x, y] = [scale(0), scale(1)];
  const line = `M${points.map((point) => `${x(point[0]).toFixed(2)} ${(100 - y(point[1])).toFixed(2)}`).join('L')}`;
  return (
    <svg
      className="ph-sparkline"
      viewBox="0 -4 100 104"
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path className="ph-sparkline-area" d={`${line}V100H0Z`} />
      <path className="ph-sparkline-line" d={line} />
    </svg>
  );
}

export default function BigNumber({ data, columns, locale, label }: ChartViewProps): ReactElement {
  const strings = useStrings(chartStrings);
  const metric = columns.find(({ isMetric }) => isMetric);
  if (!metric) throw new Error('A big number needs a metric.');
  const row = data.result.data[0] ?? {};
  const value = row[metric.name];
  const text = value == null ? '–' : metric.format(value);

  const [offset] = data.request.queries[0]?.time_offsets ?? [];
  const earlier = offset === undefined ? null : row[`${metric.name}__${offset}`];
  const change =
    value == null || earlier == null
      ? Number.NaN
      : (Number(value) - Number(earlier)) / Math.abs(Number(earlier));
  const isGood = change > 0 !== (data.options.lowerIsBetter === true);

  const trend = data.results[1];
  const axis = trend?.colnames[0] as string;
  const points = (trend?.data ?? []).flatMap((one): Point[] =>
    one[axis] == null || one[metric.name] == null
      ? []
      : [[Number(one[axis]), Number(one[metric.name])]],
  );
  return (
    <div className="ph-big-number">
      <p
        className="ph-big-value"
        ref={(element) => element?.style.setProperty('--ph-characters', String(text.length))}
      >
        <bdi>{text}</bdi>
      </p>
      {Number.isFinite(change) && offset && (
        <p className="ph-hint" title={metric.format(earlier)}>
          <bdi
            className="ph-big-change"
            data-tone={change === 0 ? undefined : isGood ? 'good' : 'bad'}
          >
            {change.toLocaleString(locale, {
              style: 'percent',
              maximumFractionDigits: 1,
              signDisplay: 'exceptZero',
            })}
          </bdi>{' '}
          {offset === 'inherit' ? strings['chart.versusPrevious'] : strings['chart.versus'](offset)}
        </p>
      )}
      {trend && points.length > 1 && (
        <>
          <Sparkline points={points} />
          <div className="ph-visually-hidden">
            <DataTable
              columns={resultColumns(data, locale, strings, 1)}
              rows={trend.data.slice(-100)}
              label={label}
            />
          </div>
        </>
      )}
    </div>
  );
}
