/** A column of the dataset. Only an expression has these, and only outside its subqueries. */
export interface ColumnPart {
  kind: 'column';
  path: string[];
}

/** A real table, named as the engine folds it. An alias always follows. */
export interface TablePart {
  kind: 'table';
  catalog?: string;
  schema?: string;
  name: string;
}

/** What a `{{ … }}` stands for. */
export interface ValuePart {
  kind: 'value';
  source: 'url_param' | 'user';
  name: string;
  fallback?: string | number;
  /** It is a whole item of `IN (…)`. */
  inList?: boolean;
  /** It stood inside a longer string. */
  affix?: { before: string; after: string };
}

export type Part = string | ColumnPart | TablePart | ValuePart;

/** Regenerated SQL, cut where the compiler fills in. Shared between callers: do not change it. */
export interface CheckedSql {
  parts: Part[];
}
