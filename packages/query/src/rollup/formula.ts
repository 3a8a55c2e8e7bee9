import type { CompileContext } from '../compile/scope.ts';
import { decline } from './shape.ts';
import { readWords, sqlOfWords, type Word } from './words.ts';
import type { ValuePart } from '../guard/index.ts';

/** The part of SQL whose meaning is known in every warehouse. */
export type Formula =
  | { kind: 'number' | 'text' | 'name'; text: string }
  | { kind: 'constant'; text: 'true' | 'false' | 'null' }
  | { kind: 'value'; part: ValuePart }
  /** `of` is left to the warehouse, so it may be any SQL. Null stands for `*`. */
  | { kind: 'aggregate'; name: string; isDistinct: boolean; hasFilter?: boolean; of: Word[] | null }
  | { kind: 'cast'; operand: Formula; type: string }
  /** An operator, a function, or `case` with its conditions and results in turn. */
  | { kind: 'apply'; name: string; operands: Formula[] };

const AGGREGATES = /^(count|sum|avg|min|max|variance|stddev|(var|stddev)_(pop|samp))$/;
const FUNCTIONS = /^(nullif|coalesce|abs|round)$/;
const COMPARISONS = ['=', '<>', '!=', '<', '<=', '>', '>='];

const apply = (name: string, ...operands: Formula[]): Formula => ({
  kind: 'apply',
  name,
  operands,
});
const plain = (sql: string): Word => ({ kind: 'word', sql, key: sql.toLowerCase() });

class Reader {
  readonly #words: Word[];
  #at = 0;

  constructor(words: Word[]) {
    this.#words = words;
  }

  whole(): Formula {
    const formula = this.#either();
    return this.#at === this.#words.length ? formula : this.#giveUp();
  }

  #giveUp(): never {
    const word = this.#words[this.#at];
    const named = word?.kind === 'word' && this.#words[this.#at + 1]?.key === '(';
    return decline(
      named
        ? `${word.key.toUpperCase()} cannot be worked out from a rollup.`
        : 'Its SQL cannot be worked out from a rollup.',
    );
  }

  #take(...keys: string[]): string | undefined {
    const key = this.#words[this.#at]?.key ?? '';
    if (!keys.includes(key)) return undefined;
    this.#at += 1;
    return key;
  }

  #need(key: string): void {
    if (!this.#take(key)) this.#giveUp();
  }

  #chain(keys: string[], next: () => Formula): Formula {
    let left = next();
    for (let key; (key = this.#take(...keys));) left = apply(key, left, next());
    return left;
  }

  #either(): Formula {
    return this.#chain(['or'], () => this.#chain(['and'], () => this.#negation()));
  }

  #negation(): Formula {
    return this.#take('not') ? apply('not', this.#negation()) : this.#comparison();
  }

  #comparison(): Formula {
    const left = this.#sum();
    const key = this.#take(...COMPARISONS);
    if (key) return apply(key === '!=' ? '<>' : key, left, this.#sum());
    const isTest = this.#take('is');
    const isNegated = this.#take('not');
    let test: Formula;
    if (isTest) {
      this.#need('null');
      test = apply('is null', left);
    } else if (this.#take('in')) test = apply('in', left, ...this.#list());
    else if (this.#take('between')) {
      const least = this.#sum();
      this.#need('and');
      test = apply('and', apply('>=', left, least), apply('<=', left, this.#sum()));
    } else return isNegated ? this.#giveUp() : left;
    return isNegated ? apply('not', test) : test;
  }

  #sum(): Formula {
    return this.#chain(['+', '-'], () => this.#chain(['*', '/'], () => this.#factor()));
  }

  #factor(): Formula {
    if (this.#take('-')) return apply('-', { kind: 'number', text: '0' }, this.#factor());
    let operand = this.#primary();
    while (this.#take('::')) operand = { kind: 'cast', operand, type: this.#type() };
    return operand;
  }

  #type(): string {
    const name = this.#take('double', 'float', 'float8', 'numeric', 'decimal') ?? this.#giveUp();
    this.#take('precision');
    return this.#words[this.#at]?.key === '(' ? `${name}(${sqlOfWords(this.#bracketed())})` : name;
  }

  #list(): Formula[] {
    this.#need('(');
    const items = [this.#either()];
    while (this.#take(',')) items.push(this.#either());
    this.#need(')');
    return items;
  }

  #bracketed(): Word[] {
    this.#need('(');
    const start = this.#at;
    for (let depth = 1; depth > 0; this.#at += 1) {
      const { key } = this.#words[this.#at] ?? this.#giveUp();
      depth += Number(key === '(') - Number(key === ')');
    }
    return this.#words.slice(start, this.#at - 1);
  }

  #aggregate(name: string): Formula {
    const inner = this.#bracketed();
    const isDistinct = inner[0]?.key === 'distinct';
    const own = inner.slice(Number(isDistinct));
    let of = own.length === 0 || sqlOfWords(own) === '*' ? null : own;
    const hasFilter = Boolean(this.#take('filter'));
    if (hasFilter) {
      const condition = this.#bracketed().slice(1);
      of = [
        plain('CASE'),
        plain('WHEN'),
        ...condition,
        plain('THEN'),
        ...(of ?? [plain('1')]),
        plain('END'),
      ];
    }
    let depth = 0;
    const hasMore = own.some(
      ({ key }) =>
        (depth += Number(/^[([]$/.test(key)) - Number(/^[)\]]$/.test(key))) === 0 &&
        /^(,|order|all)$/.test(key),
    );
    return hasMore ? this.#giveUp() : { kind: 'aggregate', name, isDistinct, hasFilter, of };
  }

  #case(): Formula {
    const operands: Formula[] = [];
    while (this.#take('when')) {
      operands.push(this.#either());
      this.#need('then');
      operands.push(this.#either());
    }
    operands.push(this.#take('else') ? this.#either() : { kind: 'constant', text: 'null' });
    this.#need('end');
    return apply('case', ...operands);
  }

  #primary(): Formula {
    const word = this.#words[this.#at] ?? this.#giveUp();
    const { key, sql } = word;
    if (key === '(') {
      const [only, ...rest] = this.#list();
      return only && rest.length === 0 ? only : this.#giveUp();
    }
    if (this.#take('case')) return this.#case();
    if (this.#take('cast')) {
      this.#need('(');
      const operand = this.#either();
      this.#need('as');
      const type = this.#type();
      this.#need(')');
      return { kind: 'cast', operand, type };
    }
    if (AGGREGATES.test(key) && this.#take(key)) return this.#aggregate(key);
    if (FUNCTIONS.test(key) && this.#take(key)) return apply(key, ...this.#list());

    let leaf: Formula;
    if (word.value) leaf = { kind: 'value', part: word.value };
    else if (word.name !== undefined) leaf = { kind: 'name', text: word.name };
    else if (key === 'true' || key === 'false' || key === 'null')
      leaf = { kind: 'constant', text: key };
    else if (/^(\d{1,18}(\.\d{0,12})?|\.\d{1,12})$/.test(sql)) leaf = { kind: 'number', text: sql };
    else if (/^'[^\\]*'$/s.test(sql))
      leaf = { kind: 'text', text: sql.slice(1, -1).replaceAll("''", "'") };
    else return this.#giveUp();
    this.#at += 1;
    return leaf;
  }
}

export function readFormula(
  text: string,
  context: Pick<CompileContext, 'source' | 'dialect'>,
): Formula {
  return new Reader(readWords(text, context)).whole();
}
