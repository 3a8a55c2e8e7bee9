import type { CostEstimate } from '@porthole/protocol';
import type { Frame, Statement } from '@porthole/query';

/** SELECTs that each describe every table that the user can read, leaving out the warehouse's own. */
export interface CatalogQueries {
  /** `table_schema`, name, whether a view, comment, estimated rows, owner. */
  tables: string;
  /** `table_schema`, table, column, type, comment, position. */
  columns: string;
  /** `table_schema`, table, column, and the table and column that it refers to. Those are null for a primary key. */
  keys?: string;
}

/** Asks what a statement would take, without running it. Undefined when the warehouse cannot say. */
export type Estimate = (
  run: (statement: Statement) => Promise<Frame>,
  statement: Statement,
) => Promise<CostEstimate | undefined>;
