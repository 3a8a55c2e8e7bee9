import type {
  Dataset,
  DatasetMetric,
  datasetInputSchema,
  DatasetUpdate,
  FormValues,
  ListResponse,
  PageQuery,
} from '@porthole/protocol';
import type { z } from 'zod';
import { newOwnedRow, requireEdit, requireRole, sharedFlag } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { canRead, readable, unreadable } from '../access/reading.ts';
import { badRequest, inUse } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { nameContains, readPage, touched } from '../store/queries.ts';
import type { WarehouseTarget } from '../warehouse/target.ts';
import { describeDataset, toRecord, type DatasetRecord } from './dataset-record.ts';
import { discoverColumns, findSchema } from './discover-table.ts';

type Needs = Pick<Services, 'db' | 'connectors' | 'connections' | 'warehouses'>;

const COUNT: DatasetMetric = {
  metric_name: 'count',
  verbose_name: 'Count',
  expression: 'COUNT(*)',
  d3format: null,
};

export class DatasetService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  /** With no access check. */
  async find(id: number): Promise<DatasetRecord | undefined> {
    const row = await this.#services.db
      .selectFrom('datasets')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirst();
    return row && toRecord(row);
  }

  async requireReadable(principal: Principal, id: number): Promise<DatasetRecord> {
    const dataset = await this.find(id);
    if (!dataset || !canRead(principal, 'dataset', dataset))
      throw unreadable(principal, 'dataset', id);
    return dataset;
  }

  /** Where its queries run. The connection checks the runtime values each time, as it may have changed. */
  target(dataset: DatasetRecord): Promise<WarehouseTarget> {
    return this.#services.connections.target(dataset.connection_id, dataset.runtime_data);
  }

  async get(principal: Principal, id: number): Promise<Dataset> {
    const [described] = await this.#describe(principal, [
      await this.requireReadable(principal, id),
    ]);
    return described as Dataset;
  }

  async list(
    principal: Principal,
    query: PageQuery & { connection_id?: number },
  ): Promise<ListResponse<Dataset>> {
    let matching = this.#services.db
      .selectFrom('datasets')
      .selectAll()
      .where(readable(principal, 'dataset'))
      .where(nameContains('table_name', query.search));
    if (query.connection_id) matching = matching.where('connection_id', '=', query.connection_id);
    const { count, rows } = await readPage(matching, query);
    return { count, result: await this.#describe(principal, rows.map(toRecord)) };
  }

  async create(
    principal: Principal,
    input: z.output<typeof datasetInputSchema>,
    signal: AbortSignal,
  ): Promise<Dataset> {
    const { db, connections, warehouses } = this.#services;
    requireRole(principal, 'editor', 'make datasets');
    const connection = await connections.requireEditable(principal, input.connection_id);
    const shared = sharedFlag(principal, { tenant_id: connection.tenant_id }, input.shared);

    const runtimeData = this.#withSchema(connection.type, input.runtime_data ?? {}, input.schema);
    const target = await connections.target(connection.id, runtimeData);
    const name = input.table_name;
    const { schema, columns } = await warehouses.use(
      target,
      { tenantId: principal.tenantId, signal },
      async (session, stop) => {
        const found =
          input.schema ??
          (target.configuration.schema as string | undefined) ??
          (await findSchema(session, name, stop));
        return {
          schema: found,
          columns: await discoverColumns(session, { schema: found, name }, stop),
        };
      },
    );

    const { id } = await db
      .insertInto('datasets')
      .values({
        // A dataset belongs to whoever owns its connection.
        ...newOwnedRow(principal, connection.tenant_id),
        shared,
        connection_id: connection.id,
        table_name: name,
        schema_name: schema,
        description: input.description ?? null,
        main_dttm_col: columns.find((column) => column.is_dttm)?.column_name ?? null,
        runtime_data: JSON.stringify(this.#withSchema(connection.type, runtimeData, schema)),
        columns: JSON.stringify(columns),
        metrics: JSON.stringify([COUNT]),
      })
      .returning('id')
      .executeTakeFirstOrThrow();
    return this.get(principal, id);
  }

  async update(principal: Principal, id: number, input: DatasetUpdate): Promise<Dataset> {
    const dataset = await this.requireReadable(principal, id);
    requireEdit(principal, dataset, 'dataset');
    const { description, main_dttm_col } = input;
    if (
      main_dttm_col &&
      !dataset.columns.some((column) => column.column_name === main_dttm_col && column.is_dttm)
    ) {
      throw badRequest(`"${main_dttm_col}" is not one of the dataset's time columns.`, {
        field: 'main_dttm_col',
      });
    }
    await this.#services.db
      .updateTable('datasets')
      .set({
        ...touched(),
        description,
        main_dttm_col,
        shared: sharedFlag(principal, dataset, input.shared),
      })
      .where('id', '=', id)
      .execute();
    return this.get(principal, id);
  }

  async delete(principal: Principal, id: number): Promise<void> {
    const dataset = await this.requireReadable(principal, id);
    requireEdit(principal, dataset, 'dataset');
    await this.#services.db.transaction().execute(async (db) => {
      const charts = await db
        .selectFrom('charts')
        .selectAll()
        .where('dataset_id', '=', id)
        .limit(100)
        .execute();
      const usedBy = charts.map((chart) => ({
        type: 'chart',
        id: chart.id,
        name: canRead(principal, 'chart', chart) ? chart.slice_name : "a tenant's chart",
      }));
      if (usedBy.length > 0) throw inUse(`The dataset "${dataset.table_name}"`, usedBy);
      await db.deleteFrom('datasets').where('id', '=', id).execute();
    });
  }

  /** A dataset's schema is a runtime value like any other, so a connection that fixes it is obeyed. */
  #withSchema(
    type: string,
    runtimeData: FormValues,
    schema: string | null | undefined,
  ): FormValues {
    if (!schema || !this.#services.connectors.get(type)?.configuration.shape.schema)
      return runtimeData;
    if (runtimeData.schema && runtimeData.schema !== schema) {
      throw badRequest('schema and runtime_data.schema differ. Give one of them.', {
        field: 'schema',
      });
    }
    return { ...runtimeData, schema };
  }

  async #describe(principal: Principal, datasets: DatasetRecord[]): Promise<Dataset[]> {
    const connections = await this.#services.db
      .selectFrom('connections')
      .select(['id', 'name', 'type'])
      .where('id', 'in', [0, ...new Set(datasets.map((dataset) => dataset.connection_id))])
      .execute();
    return datasets.flatMap((dataset) => {
      const connection = connections.find(({ id }) => id === dataset.connection_id);
      return connection ? [describeDataset(principal, dataset, connection)] : [];
    });
  }
}
