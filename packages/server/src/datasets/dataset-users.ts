import type { ErrorDetails } from '@porthole/protocol';
import { checkRule, QueryError, type Dialect } from '@porthole/query';
import { isWithinReach } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { checkQueries, savedRequest } from '../charts/saved-queries.ts';
import { asUser, dashboardsUsing, filterQueries } from '../dashboards/dashboard-uses.ts';
import type { Services } from '../services.ts';
import type { ChartRow } from '../store/tables.ts';
import { toSource, type DatasetDefinition, type DatasetRecord } from './dataset-record.ts';

type Needs = Pick<Services, 'db' | 'rowRules'>;
type Users = NonNullable<ErrorDetails['used_by']>;

/** A change to the dataset, for asking only who would stop working. */
interface Change {
  next: DatasetDefinition;
  dialect: Dialect;
}

async function outcome(check: () => unknown): Promise<unknown> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof QueryError) return 'fails';
    throw error;
  }
}

/** The charts, dashboards and row rules that use a dataset, or only those that a change would break. */
export async function usersOf(
  { db, rowRules }: Needs,
  principal: Principal,
  dataset: DatasetRecord,
  change?: Change,
): Promise<Users> {
  const breaks = async (
    check: (context: { source: ReturnType<typeof toSource>; dialect: Dialect }) => unknown,
  ): Promise<boolean> => {
    if (!change) return true;
    const [before, after] = await Promise.all(
      [dataset, change.next].map((one) =>
        outcome(() => check({ source: toSource(one), dialect: change.dialect })),
      ),
    );
    return before !== 'fails' && (after === 'fails' || Number(after) > Number(before));
  };
  const nameOf = (row: Pick<ChartRow, 'tenant_id' | 'owner'>, name: string, type: string): string =>
    isWithinReach(principal, row) ? name : `a tenant's ${type}`;

  const users: Users = [];
  const charts = db.selectFrom('charts').selectAll().where('dataset_id', '=', dataset.id);
  for (const chart of await (change ? charts : charts.limit(100)).execute()) {
    if (await breaks((context) => checkQueries(savedRequest(chart)?.queries ?? [], context))) {
      users.push({ type: 'chart', id: chart.id, name: nameOf(chart, chart.slice_name, 'chart') });
    }
  }
  for (const row of await dashboardsUsing(db, { datasetId: dataset.id })) {
    if (await breaks((context) => checkQueries(filterQueries(row, dataset.id), context)))
      users.push(asUser(principal, row));
  }
  for (const stored of await rowRules.onDataset(dataset)) {
    if (await breaks((context) => checkRule(stored.rule, context))) {
      users.push({
        type: 'row rule',
        id: stored.id,
        name: nameOf(stored, stored.rule.name, 'row rule'),
      });
    }
  }
  return users.slice(0, 100);
}
