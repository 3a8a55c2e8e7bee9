import type { GuestRule } from '@porthole/protocol';
import type { RowRule } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import type { Store } from '../store/open-store.ts';
import type { OwnedRow, RowRuleRow } from '../store/tables.ts';

type Dataset = Pick<OwnedRow, 'id' | 'tenant_id'>;

/** Stands for the operator's own users in a rule's roles. No token can claim it. */
const OPERATOR_ROLE = 'operator';

/** Whoever owns a dataset can read its whole connection anyway. */
function isTrusted(authorTenant: string | null, dataset: Dataset): boolean {
  return authorTenant === null || authorTenant === dataset.tenant_id;
}

export function storedRule(
  row: Pick<RowRuleRow, 'name' | 'clause' | 'tenant_id'>,
  dataset: Dataset,
): RowRule {
  return { name: row.name, anyOf: [row.clause], trusted: isTrusted(row.tenant_id, dataset) };
}

export function guestRule(rule: GuestRule, { tenantId }: Principal, dataset: Dataset): RowRule {
  return {
    name: 'guest token',
    anyOf: [rule.clause],
    trusted: isTrusted(tenantId, dataset),
    everyDataset: !rule.dataset,
  };
}

/** A guest has its minter's role names, so it is under the same rules. */
function appliesTo(principal: Principal, rule: RowRuleRow): boolean {
  const listed = (JSON.parse(rule.roles) as string[]).map((role) => role.toLowerCase());
  const isListed = listed.some((role) =>
    role === OPERATOR_ROLE
      ? principal.tenantId === null
      : principal.roleNames.some((own) => own.toLowerCase() === role),
  );
  return rule.filter_type === 'Base' ? !isListed : isListed || listed.length === 0;
}

/** Equal for principals who are under the same rules. */
export function ruleKeyOf({ tenantId, roleNames, guest }: Principal): string {
  return JSON.stringify([tenantId, roleNames, guest?.rules]);
}

/** Finds the rules that a query runs under. */
export class RowRules {
  readonly #db: Store;

  constructor(db: Store) {
    this.#db = db;
  }

  /** By dataset id: the operator's rules, those of the principal's own tenant, and a guest token's. */
  async applying(principal: Principal, datasets: Dataset[]): Promise<Map<number, RowRule[]>> {
    const stored = await this.#db
      .selectFrom('row_rule_datasets')
      .innerJoin('row_rules', 'row_rules.id', 'rule_id')
      .selectAll()
      .where(
        'dataset_id',
        'in',
        datasets.map(({ id }) => id),
      )
      .where((is) =>
        is.or([is('tenant_id', 'is', null), is('tenant_id', '=', principal.tenantId ?? '')]),
      )
      .orderBy('id')
      .execute();
    const rulesOf = (dataset: Dataset): RowRule[] => {
      const applying = stored.filter(
        (rule) => rule.dataset_id === dataset.id && appliesTo(principal, rule),
      );
      // A group never spans owners, or a tenant could widen the operator's rule by joining it.
      const groups = Map.groupBy(applying, (rule) =>
        JSON.stringify([rule.tenant_id, rule.group_key ?? rule.id]),
      );
      const fromToken = (principal.guest?.rules ?? []).filter(
        (rule) => !rule.dataset || rule.dataset === dataset.id,
      );
      return [
        ...[...groups.values()].map((group) => ({
          ...storedRule(group[0] as RowRuleRow, dataset),
          anyOf: group.map(({ clause }) => clause),
        })),
        ...fromToken.map((rule) => guestRule(rule, principal, dataset)),
      ];
    };
    return new Map(datasets.map((dataset) => [dataset.id, rulesOf(dataset)]));
  }

  /** Every owner's stored rules on a dataset. */
  async onDataset(dataset: Dataset): Promise<(RowRuleRow & { rule: RowRule })[]> {
    const ids = this.#db
      .selectFrom('row_rule_datasets')
      .select('rule_id')
      .where('dataset_id', '=', dataset.id);
    const rows = await this.#db
      .selectFrom('row_rules')
      .selectAll()
      .where('id', 'in', ids)
      .execute();
    return rows.map((row) => ({ ...row, rule: storedRule(row, dataset) }));
  }
}
