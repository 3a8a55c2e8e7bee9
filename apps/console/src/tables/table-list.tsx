import type { FormValues, TableSummary } from '@porthole/protocol';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useAction, usePagedList } from '../api/use-api.ts';
import { Failure } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';
import { ListCard } from '../ui/list-card.tsx';
import { datasetFor } from './dataset-for.ts';

interface TableListProps {
  connectionId: number;
  runtime: FormValues;
}

export function TableList({ connectionId, runtime }: TableListProps): ReactNode {
  const router = useRouter();
  const list = usePagedList<TableSummary>(`/v1/connection/${connectionId}/tables`, runtime);
  const [picked, setPicked] = useState<TableSummary>();
  const pick = useAction(async (table: TableSummary) => {
    setPicked(table);
    router.push(`/charts/new?dataset=${await datasetFor(connectionId, table, runtime)}`);
  });

  return (
    <ListCard list={list} noun="tables" empty="There is no table here that this user may read.">
      {(table) => (
        <li className="row compact" key={JSON.stringify([table.schema, table.name])}>
          <Icon name="table" />
          <div className="row-text">
            <button type="button" className="row-link" onClick={() => pick.run(table)}>
              {table.name}
            </button>
            <span className="muted">{table.schema}</span>
          </div>
          {table.type === 'view' && <span className="badge">View</span>}
          {table === picked && !pick.error ? <span className="spinner" /> : <Icon name="forward" />}
          {table === picked && pick.error && <Failure error={pick.error} />}
        </li>
      )}
    </ListCard>
  );
}
