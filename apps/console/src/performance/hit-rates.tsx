import type { PerformanceReport } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { counted, duration, size } from '../ui/amounts.ts';

const SOURCES = [
  ['cache', 'From the cache'],
  ['rollup', 'From rollups'],
  ['warehouse', 'From the warehouse'],
] as const;

/** Where answers came from, and what the rollups have saved. */
export function HitRates({ answers, rollups }: PerformanceReport): ReactNode {
  const total = answers.cache + answers.rollup + answers.warehouse;
  const sum = (key: 'saved_ms' | 'bytes'): number =>
    rollups.reduce((all, rollup) => all + rollup[key], 0);
  const built = rollups.filter(({ as_of }) => as_of).length;
  return (
    <dl className="stats">
      {SOURCES.map(([source, title]) => (
        <div key={source} className="card" data-source={source}>
          <dt>{title}</dt>
          <dd className="stat">
            {total ? (answers[source] / total).toLocaleString('en', { style: 'percent' }) : '–'}
          </dd>
          <dd className="detail">
            {counted(answers[source], 'answer')}
            <progress aria-hidden value={answers[source]} max={total || 1} />
          </dd>
        </div>
      ))}
      <div className="card">
        <dt>Time saved</dt>
        <dd className="stat">{duration(sum('saved_ms'))}</dd>
        <dd className="detail">{`By ${counted(built, 'rollup')}, taking ${size(sum('bytes'))}`}</dd>
      </div>
    </dl>
  );
}
