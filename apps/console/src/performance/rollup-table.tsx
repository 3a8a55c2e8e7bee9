import type { RollupSummary } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { TableCard } from '../datasets/table-card.tsx';
import { age, count, counted, duration, size } from '../ui/amounts.ts';
import { Link } from '../ui/link.tsx';
import { GRAINS } from './grains.ts';
import { RefreshButton } from './refresh-button.tsx';

const ORIGINS = {
  declared: 'Declared',
  dashboard: 'For a dashboard',
  slow_queries: 'For slow queries',
};
const STATES = {
  waiting: 'Waiting',
  building: 'Building',
  ready: 'Ready',
  stale: 'Stale',
  skipped: 'Skipped',
  failed: 'Failed',
};

export function detail(text: ReactNode): ReactNode {
  return text && <small className="detail">{text}</small>;
}

export function datasetLink(item: { dataset_id: number; dataset_name: string }): ReactNode {
  return (
    <Link className="text-link" href={`/datasets/${item.dataset_id}`}>
      {item.dataset_name}
    </Link>
  );
}

function groupingOf({ columns, times, time_zone }: RollupSummary): string {
  const zone = time_zone === 'UTC' ? '' : ` in ${time_zone}`;
  const periods = times.map(({ column, grain }) => `${column} by ${GRAINS[grain] ?? grain}${zone}`);
  return [...columns, ...periods].join(', ') || 'Totals';
}

function stateOf({ state, progress, note, as_of }: RollupSummary): ReactNode {
  // A single period has no steps to show.
  const steps = progress && progress.total > 1 ? progress : undefined;
  return (
    <>
      <span className="badge state" data-state={state}>
        {STATES[state]}
      </span>
      {state === 'building' && (
        <progress aria-label="Periods read" value={steps?.done} max={steps?.total} />
      )}
      {detail(steps ? `${steps.done} of ${steps.total} periods` : as_of && `Read ${age(as_of)}`)}
      {detail(note)}
    </>
  );
}

interface RollupTableProps {
  rollups: RollupSummary[] | undefined;
  error?: Error | undefined;
  /** A dataset's own actions. Without them, each row names its dataset and can refresh it. */
  actions?: ReactNode;
  reload: () => Promise<unknown>;
}

export function RollupTable({ rollups, error, actions, reload }: RollupTableProps): ReactNode {
  return (
    <div className="figures rollups">
      <TableCard
        title="Rollups"
        hint="Small summaries that answer in the warehouse’s place."
        actions={actions}
        items={rollups?.toSorted(
          (a, b) => Number(a.state === 'skipped') - Number(b.state === 'skipped'),
        )}
        error={error}
        empty="None yet. They are made for saved dashboards and repeated slow queries, or when a dataset declares them."
        keyOf={(rollup) => rollup.id}
        columns={{
          Rollup: (rollup) => (
            <>
              {!actions && <>{datasetLink(rollup)} · </>}
              {groupingOf(rollup)}
              {detail(
                <span
                  title={rollup.measures.join(', ')}
                >{`${ORIGINS[rollup.origin]} · ${counted(rollup.measures.length, 'measure')}`}</span>,
              )}
            </>
          ),
          State: stateOf,
          Size: ({ as_of, bytes, rows, source_rows }) =>
            as_of && (
              <>
                {size(bytes)}
                {detail(`${count(rows)} of ${counted(source_rows, 'row')}`)}
              </>
            ),
          Uses: ({ as_of, uses }) => as_of && count(uses),
          'Time saved': ({ as_of, saved_ms, build_ms }) =>
            as_of && (
              <>
                {duration(saved_ms)}
                {detail(build_ms !== null && `Built in ${duration(build_ms)}`)}
              </>
            ),
        }}
        itemActions={({ dataset_id, dataset_name, state }) =>
          !actions &&
          state !== 'skipped' && (
            <RefreshButton datasetId={dataset_id} name={dataset_name} onStarted={reload} />
          )
        }
      />
    </div>
  );
}
