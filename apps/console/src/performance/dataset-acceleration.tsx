import type {
  DataChange,
  DatasetAcceleration,
  FormSchema,
  RollupSummary,
} from '@porthole/protocol';
import { useId, type ReactNode } from 'react';
import { request } from '../api/request.ts';
import type { DatasetSectionProps } from '../datasets/dataset-parts.ts';
import { FormButton } from '../ui/form-button.tsx';
import { counted, duration } from '../ui/amounts.ts';
import { DeclaredRollups } from './declared-rollups.tsx';
import { RefreshButton } from './refresh-button.tsx';
import { RollupTable } from './rollup-table.tsx';
import { useLive } from './use-live.ts';

interface Values {
  automatic_rollups: boolean | null;
  approximate_distinct: boolean | null;
  stale_seconds: number | null;
  column?: string | null;
  days?: number | null;
}

function fieldsFor(times: string[]): Record<string, FormSchema> {
  return {
    automatic_rollups: { type: 'boolean', title: 'Make rollups automatically' },
    approximate_distinct: {
      type: 'boolean',
      title: 'Let rollups estimate distinct counts',
      description: 'Off by about 3% above 1,024. Charts mark them as approximate.',
    },
    ...(times.length > 0 && {
      days: {
        type: 'integer',
        title: 'Days until rows settle',
        description: 'A refresh skips rows older than this. Empty reads them all.',
        minimum: 0,
        maximum: 3650,
      },
      column: { type: 'string', title: 'Time column', enum: times },
    }),
    stale_seconds: {
      type: 'integer',
      title: 'Seconds to serve stale results',
      description: 'Past its timeout, a result is still shown while a new one is fetched.',
      minimum: 0,
      maximum: 604_800,
    },
  };
}

function settingsOf(values: Values): Omit<DatasetAcceleration, 'rollups'> {
  const { column, days } = values;
  return {
    automatic_rollups: values.automatic_rollups ?? false,
    approximate_distinct: values.approximate_distinct ?? false,
    stale_seconds: values.stale_seconds ?? 0,
    settled_after: column && days != null ? { column, days } : null,
  };
}

function Settings({ dataset, update }: DatasetSectionProps): ReactNode {
  const titleId = useId();
  const { acceleration } = dataset;
  const { settled_after: settled, stale_seconds: stale } = acceleration;
  const times = dataset.columns.filter((one) => one.is_dttm).map((one) => one.column_name);
  const facts = {
    'Automatic rollups': acceleration.automatic_rollups ? 'On' : 'Off',
    'Distinct counts': acceleration.approximate_distinct ? 'May be estimated' : 'Exact',
    'Rows settle': settled
      ? `After ${counted(settled.days, 'day')}, by ${settled.column}`
      : 'Never',
    'Stale results': stale ? `Served for ${duration(stale * 1000)}` : 'Not served',
  };
  return (
    <section className="card list" aria-labelledby={titleId}>
      <div className="section-bar">
        <div>
          <h2 id={titleId}>Acceleration</h2>
          <p className="muted">How this dataset’s charts are kept fast.</p>
        </div>
        <FormButton
          label="Edit acceleration"
          icon="edit"
          fields={fieldsFor(times)}
          required={times.length > 0 ? ['column'] : []}
          initial={{ ...acceleration, column: dataset.main_dttm_col ?? times[0], ...settled }}
          onSave={(values: Values) =>
            update((latest) => ({
              acceleration: { ...latest.acceleration, ...settingsOf(values) },
            }))
          }
        />
      </div>
      <dl className="settings">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt className="detail">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

const SINCE: FormSchema = {
  type: 'string',
  format: 'date',
  title: 'From this day on',
  description: 'Empty reads every row again.',
};

/** A dataset's settings for speed, and its rollups. Only its editors may read those. */
export function DatasetAccelerationCards(props: DatasetSectionProps): ReactNode {
  const { id, acceleration } = props.dataset;
  const path = `/v1/dataset/${id}/rollups`;
  const { data, error, mutate } = useLive<RollupSummary[]>(path);
  const reload = (): Promise<unknown> => mutate();
  const update: DatasetSectionProps['update'] = async (change) => {
    await props.update(change);
    await reload();
  };
  async function backfill({ since }: { since: string | null }): Promise<void> {
    const change: DataChange = since ? { since } : { full: true };
    await request(`${path}/refresh`, 'POST', change);
    await reload();
  }
  return (
    <>
      <Settings dataset={props.dataset} update={update} />
      <DeclaredRollups dataset={props.dataset} update={update} />
      <RollupTable
        rollups={data}
        error={error}
        reload={reload}
        actions={
          <>
            {acceleration.settled_after && (
              <FormButton
                label="Backfill"
                icon="upload"
                hint="Reads settled rows again, after they changed in the warehouse."
                fields={{ since: SINCE }}
                submit="Start"
                onSave={backfill}
              />
            )}
            <RefreshButton datasetId={id} onStarted={reload} />
          </>
        }
      />
    </>
  );
}
