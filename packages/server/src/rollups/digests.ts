import { measureName, type Rollup } from '@porthole/query';
import type { RollupEngine } from './engine.ts';

/** A smaller rollup is scanned in less time than a statement is planned. */
const LEAST_ROWS = 4096;
const MAX_TRIED = 64;
const MERGES: Record<string, string> = { count: 'SUM', sum: 'SUM', min: 'MIN', max: 'MAX' };

/**
 * A dashboard's rollup has every chart's columns, and a query reads few of them. A digest is the
 * loaded rollup grouped by those few. Together, the digests have at most as many rows as it has.
 */
export class Digests {
  readonly #engine: Pick<RollupEngine, 'query'>;
  readonly #whole: string;
  readonly #keys: string[];
  /** The SQL that merges each measure, if that leaves it the same kind of value. */
  readonly #merges = new Map<string, string>();
  readonly #tables = new Map<string, Promise<string>>();
  readonly #rows: number;
  #rowsLeft: number;

  constructor(
    engine: Pick<RollupEngine, 'query'>,
    { table, shape, types }: Omit<Rollup, 'collations'>,
    rows: number,
  ) {
    this.#engine = engine;
    this.#whole = table;
    this.#rows = this.#rowsLeft = rows;
    this.#keys = Object.keys(types).filter((name) => !name.startsWith('_m'));
    shape.measures.forEach(({ kind }, index) => {
      const name = measureName(index);
      if (MERGES[kind]) this.#merges.set(name, `${MERGES[kind]}(${name}) AS ${name}`);
    });
  }

  /** The table to read these stored columns from. */
  tableFor(columns: string[]): Promise<string> | string {
    const keys = this.#keys.filter((name) => columns.includes(name));
    const merges = columns.every((name) => keys.includes(name) || this.#merges.has(name));
    if (!merges || this.#rows < LEAST_ROWS || keys.length === this.#keys.length) return this.#whole;
    const table = `${this.#whole}_by${keys.join('')}`;
    if (!this.#tables.has(table) && this.#tables.size < MAX_TRIED) {
      // It may overflow, or find no memory.
      this.#tables.set(
        table,
        this.#make(table, keys).catch(() => this.#whole),
      );
    }
    return this.#tables.get(table) ?? this.#whole;
  }

  async drop(): Promise<void> {
    await Promise.all(this.#tables.values());
    for (const table of this.#tables.keys())
      await this.#engine.query(`DROP TABLE IF EXISTS ${table}`);
  }

  async #make(table: string, keys: string[]): Promise<string> {
    const groups = keys.length > 0 ? `GROUP BY ${keys.join(', ')} ORDER BY ${keys.join(', ')}` : '';
    const { columns } = await this.#engine.query(
      `CREATE TABLE ${table} AS SELECT ${[...keys, ...this.#merges.values()].join(', ')} FROM ${this.#whole} ${groups}`,
    );
    const rows = Number(columns[0]?.values[0]);
    if (rows <= Math.min(this.#rows / 2, this.#rowsLeft)) {
      this.#rowsLeft -= rows;
      return table;
    }
    await this.#engine.query(`DROP TABLE ${table}`);
    return this.#whole;
  }
}
