type Formula = (x: number) => number;

const MAX_LENGTH = 500;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z]+|\*\*|\S/g;
const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);
const { abs, sqrt, exp, sin, cos, tan, floor, ceil, round } = Math;
const FUNCTIONS = new Map(
  Object.entries({
    abs,
    sqrt,
    exp,
    sin,
    cos,
    tan,
    floor,
    ceil,
    round,
    ln: Math.log,
    log: Math.log10,
  }),
);

/** Reads arithmetic on `x`, such as `y = 2x + 10`. Nothing in it is run as code. */
export function parseFormula(text: string): Formula {
  if (text.length > MAX_LENGTH) throw new Error(`A formula may have ${MAX_LENGTH} characters.`);
  const tokens: string[] =
    text
      .toLowerCase()
      .replace(/^\s*y\s*=/, '')
      .match(TOKEN) ?? [];
  const take = (...wanted: string[]): string | undefined =>
    wanted.includes(tokens[0] ?? '') ? tokens.shift() : undefined;
  function refuse(token: string | undefined): never {
    const fault = token === undefined ? 'ends too soon' : `has an unexpected "${token}"`;
    throw new Error(`The formula "${text}" ${fault}.`);
  }

  function atom(): Formula {
    const token = tokens.shift() ?? refuse(undefined);
    if (token === 'x') return (x) => x;
    if (token === '(') {
      const inner = sum();
      return take(')') ? inner : refuse(tokens[0]);
    }
    const call = FUNCTIONS.get(token);
    if (call) {
      const argument = atom();
      return (x) => call(argument(x));
    }
    const value = CONSTANTS.get(token) ?? Number(token);
    return Number.isNaN(value) ? refuse(token) : () => value;
  }
  function signed(): Formula {
    if (take('+')) return signed();
    if (take('-')) {
      const inner = signed();
      return (x) => -inner(x);
    }
    const base = atom();
    if (!take('^', '**')) return base;
    const exponent = signed();
    return (x) => base(x) ** exponent(x);
  }
  function product(left = signed()): Formula {
    // `2x` is a product, but `10 000` is not.
    const sign = take('*', '/') ?? (/^[a-z(]/.test(tokens[0] ?? '') ? '*' : undefined);
    if (!sign) return left;
    const right = signed();
    return product((x) => (sign === '*' ? left(x) * right(x) : left(x) / right(x)));
  }
  function sum(left = product()): Formula {
    const sign = take('+', '-');
    if (!sign) return left;
    const right = product();
    return sum((x) => (sign === '+' ? left(x) + right(x) : left(x) - right(x)));
  }

  const formula = sum();
  return tokens.length > 0 ? refuse(tokens[0]) : formula;
}
