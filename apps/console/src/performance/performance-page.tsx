'use client';

import type { PerformanceReport } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { TableCard } from '../datasets/table-card.tsx';
import { Failure } from '../ui/feedback.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { PendingPage } from '../ui/pending-page.tsx';
import { age, count, counted, duration } from '../ui/amounts.ts';
import { HitRates } from './hit-rates.tsx';
import { datasetLink, detail, RollupTable } from './rollup-table.tsx';
import { useLive } from './use-live.ts';

export function PerformancePage(): ReactNode {
  const read = useLive<PerformanceReport>('/v1/performance');
  const report = read.data;
  if (!report) return <PendingPage title="Performance" read={read} />;
  return (
    <>
      <PageHeader
        title="Performance"
        description={`Live. Answers and slow queries count from this server’s start, ${age(report.since)}.`}
      />
      {read.error && <Failure error={read.error} onRetry={() => void read.mutate()} />}
      <HitRates {...report} />
      <RollupTable rollups={report.rollups} reload={() => read.mutate()} />
      <div className="figures slow-queries">
        <TableCard
          title="Slow queries"
          hint="Queries that differ only in their filters’ values count as one."
          items={report.slow_queries}
          empty="No query has been slow."
          keyOf={(query) => report.slow_queries.indexOf(query)}
          columns={{
            Query: (query) => (
              <>
                {datasetLink(query)} ·{' '}
                {[query.metrics.join(', '), query.columns.join(', ')].filter(Boolean).join(' by ')}
                {detail(query.filters.length > 0 && `Filtered by ${query.filters.join(', ')}`)}
              </>
            ),
            'Why no rollup answered': (query) => query.reason,
            Runs: (query) => (
              <>
                {count(query.count)}
                {detail(`Last ${age(query.last_at)}`)}
              </>
            ),
            'Mean time': (query) => (
              <>
                {duration(query.mean_ms)}
                {detail(`At most ${duration(query.max_ms)}`)}
              </>
            ),
          }}
        />
      </div>
      <div className="figures">
        <TableCard
          title="Pools"
          hint={`Warehouse sessions. ${counted(report.waiting, 'query is', 'queries are')} waiting for one.`}
          items={report.pools}
          empty="No session is open."
          keyOf={(pool) => report.pools.indexOf(pool)}
          columns={{
            Connection: (pool) => pool.connection_name,
            Busy: ({ busy, limit }) => (
              <>
                {`${busy} of ${limit}`}
                <progress aria-hidden value={busy} max={limit} />
              </>
            ),
            Idle: (pool) => count(pool.idle),
          }}
        />
      </div>
    </>
  );
}
