import type { ChartProps } from '@porthole/extension-kit';
import type { ReactNode } from 'react';
import './lollipop.css';

const MAX_ROWS = 200;

/** For each row, a stick from zero to its first metric. */
export function Lollipop({ rows, columns, label, onPick }: ChartProps): ReactNode {
  const metric = columns.find(({ isMetric }) => isMetric);
  if (!metric) return <p>A lollipop chart needs a metric.</p>;
  const groups = columns.filter(({ isMetric }) => !isMetric);
  const shown = rows.slice(0, MAX_ROWS);
  const values = shown.map((row) => Number(row[metric.name] ?? 0));
  const low = Math.min(0, ...values);
  const span = Math.max(0, ...values) - low || 1;
  const at = (value: number): string => `${((value - low) / span) * 100}%`;

  return (
    <div className="example-lollipop" role="group" aria-label={label} tabIndex={0}>
      {shown.map((row, index) => {
        const Line = onPick ? 'button' : 'div';
        const end = at(values[index]!);
        return (
          <Line key={index} onClick={onPick && (() => onPick(row))}>
            <span>{groups.map(({ name, format }) => format(row[name])).join(', ')}</span>
            <svg aria-hidden="true">
              <line x1={at(0)} x2={end} y1="50%" y2="50%" />
              {row[metric.name] !== null && <circle cx={end} cy="50%" r={6} />}
            </svg>
            <span>{metric.format(row[metric.name])}</span>
          </Line>
        );
      })}
      {rows.length > MAX_ROWS && <p>{`The first ${MAX_ROWS} of ${rows.length} rows.`}</p>}
    </div>
  );
}
