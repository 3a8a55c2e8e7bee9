import type {
  ListResponse,
  PageQuery,
  rowRuleInputSchema,
  rowRuleUpdateSchema,
  SavedRowRule,
} from '@porthole/protocol';
import { checkRule } from '@porthole/query';
import type { z } from 'zod';
import { describeOwned, newOwnedRow, requireRole, withinReach } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { badRequest, notFound } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { Store } from '../store/open-store.ts';
import { nameContains, readPage, touched } from '../store/queries.ts';
import type { RowRuleRow } from '../store/tables.ts';
import { onLatestVersion, requireSaved } from '../store/versions.ts';
import { storedRule } from './row-rules.ts';

type Needs = Pick<Services, 'db' | 'datasets'>;

const MANAGE = 'manage row rules';

async function link(db: Store, rule_id: number, datasetIds: number[]): Promise<void> {
  await db.deleteFrom('row_rule_datasets').where('rule_id', '=', rule_id).execute();
  await db
    .insertInto('row_rule_datasets')
    .values([...new Set(datasetIds)].map((dataset_id) => ({ rule_id, dataset_id })))
    .execute();
}

/** Stored row rules, as their owner's admins manage them. */
export class RowRuleService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  async get(principal: Principal, id: number): Promise<SavedRowRule> {
    return this.#describe(principal, await this.#require(principal, id));
  }

  async list(
    principal: Principal,
    query: PageQuery & { dataset_id?: number },
  ): Promise<ListResponse<SavedRowRule>> {
    requireRole(principal, 'admin', MANAGE);
    const { db } = this.#services;
    let matching = db
      .selectFrom('row_rules')
      .selectAll()
      .where(withinReach(principal, { shareable: false }))
      .where(nameContains('name', query.search));
    if (query.dataset_id) {
      matching = matching.where(
        'id',
        'in',
        db
          .selectFrom('row_rule_datasets')
          .select('rule_id')
          .where('dataset_id', '=', query.dataset_id),
      );
    }
    const { count, rows } = await readPage(matching, query);
    return { count, result: await Promise.all(rows.map((row) => this.#describe(principal, row))) };
  }

  async create(
    principal: Principal,
    input: z.output<typeof rowRuleInputSchema>,
  ): Promise<SavedRowRule> {
    requireRole(principal, 'admin', MANAGE);
    const values = {
      ...newOwnedRow(principal),
      name: input.name,
      description: input.description ?? null,
      filter_type: input.filter_type ?? 'Regular',
      roles: JSON.stringify(input.roles ?? []),
      group_key: input.group_key || null,
      clause: input.clause,
    };
    await this.#check(principal, values, input.tables);
    const id = await this.#services.db.transaction().execute(async (db) => {
      const made = await db
        .insertInto('row_rules')
        .values(values)
        .returning('id')
        .executeTakeFirstOrThrow();
      await link(db, made.id, input.tables);
      return made.id;
    });
    return this.get(principal, id);
  }

  async update(
    principal: Principal,
    id: number,
    input: z.output<typeof rowRuleUpdateSchema>,
  ): Promise<SavedRowRule> {
    await onLatestVersion(() => this.#change(principal, id, input));
    return this.get(principal, id);
  }

  async #change(
    principal: Principal,
    id: number,
    input: z.output<typeof rowRuleUpdateSchema>,
  ): Promise<void> {
    const row = await this.#require(principal, id);
    const stored = await this.#describe(principal, row);
    const { tables = stored.tables.map((table) => table.id), roles, group_key, ...rest } = input;
    await this.#check(
      principal,
      { ...stored, name: input.name ?? stored.name, clause: input.clause ?? stored.clause },
      tables,
    );
    await this.#services.db.transaction().execute(async (db) => {
      const values = {
        ...touched(),
        ...rest,
        roles: roles && JSON.stringify(roles),
        group_key: group_key === '' ? null : group_key,
      };
      const result = await db
        .updateTable('row_rules')
        .set(values)
        .where('id', '=', id)
        .where('version', '=', row.version)
        .executeTakeFirstOrThrow();
      requireSaved(result, 'row rule');
      await link(db, id, tables);
    });
  }

  async delete(principal: Principal, id: number): Promise<void> {
    await this.#require(principal, id);
    await this.#services.db.deleteFrom('row_rules').where('id', '=', id).execute();
  }

  async #require(principal: Principal, id: number): Promise<RowRuleRow> {
    requireRole(principal, 'admin', MANAGE);
    const row = await this.#services.db
      .selectFrom('row_rules')
      .selectAll()
      .where('id', '=', id)
      .where(withinReach(principal, { shareable: false }))
      .executeTakeFirst();
    if (!row) throw notFound(`The row rule ${id}`);
    return row;
  }

  async #check(
    principal: Principal,
    rule: Pick<RowRuleRow, 'name' | 'clause' | 'tenant_id'>,
    datasetIds: number[],
  ): Promise<void> {
    const { datasets } = this.#services;
    for (const id of datasetIds) {
      const dataset = await datasets.requireReadable(principal, id);
      if (
        rule.tenant_id !== null &&
        dataset.tenant_id !== null &&
        dataset.tenant_id !== rule.tenant_id
      ) {
        throw badRequest(`The dataset ${id} belongs to another tenant than the rule.`, {
          field: 'tables',
        });
      }
      checkRule(storedRule(rule, dataset), await datasets.checkingContext(dataset));
    }
  }

  async #describe(principal: Principal, row: RowRuleRow): Promise<SavedRowRule> {
    const tables = await this.#services.db
      .selectFrom('row_rule_datasets')
      .innerJoin('datasets', 'datasets.id', 'dataset_id')
      .select(['id', 'table_name', 'schema_name as schema'])
      .where('rule_id', '=', row.id)
      .execute();
    const { name, description, filter_type, group_key, clause } = row;
    const roles = JSON.parse(row.roles) as string[];
    return {
      ...describeOwned(principal, row),
      name,
      description,
      filter_type,
      tables,
      roles,
      group_key,
      clause,
    };
  }
}
