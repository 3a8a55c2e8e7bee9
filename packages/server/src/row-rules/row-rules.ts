import type { RowRule } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import type { OwnedRow } from '../store/tables.ts';

type Dataset = Pick<OwnedRow, 'id' | 'tenant_id'>;
type StoredRule = Pick<OwnedRow, 'id' | 'tenant_id' | 'owner'> & { rule: RowRule };

/** A placeholder: no route stores a rule and minting refuses them, so there are none to find. */
export class RowRules {
  applying(_principal: Principal, _datasets: Dataset[]): Promise<Map<number, RowRule[]>> {
    return Promise.resolve(new Map<number, RowRule[]>());
  }

  onDataset(_dataset: Dataset): Promise<StoredRule[]> {
    return Promise.resolve([]);
  }
}
