// The tables that every warehouse is loaded with.
import { seeded } from './seeded.ts';

const { below, pick } = seeded(7);
const orNull = <Value>(value: Value) => (below(9) === 0 ? null : value);

export const NOTES = [
  "O'Brien; --",
  'back\\slash',
  'ends\\',
  '100%',
  'a_b',
  'axb',
  'Éclair 🍰',
  '"?" $1',
  '',
  'Mixed Case',
];

/** Around the ends of years, months and weeks, and the clock changes of New York and Lord Howe. */
const EDGES = [
  '2023-12-31T23:59:59.999',
  '2024-01-01T00:00:00',
  '2024-02-29T23:59:59.500',
  '2024-03-01T00:00:00',
  '2024-03-10T04:59:59',
  '2024-03-10T05:00:00',
  '2024-03-10T06:59:59',
  '2024-03-10T07:00:00',
  '2024-03-11T03:59:59',
  '2024-03-11T04:00:00',
  '2024-04-06T14:45:00',
  '2024-04-06T15:10:00',
  '2024-11-03T05:30:00',
  '2024-11-03T06:30:00',
  '2024-11-04T04:59:59',
  '2024-11-04T05:00:00',
  '2024-12-29T12:00:00',
  '2024-12-30T00:00:00',
].map((text) => Date.parse(`${text}Z`));

export const DAY = 86_400_000;

/** Amounts are quarters, so that sums in doubles are exact. */
export const SALES = Array.from({ length: 240 }, (_, index) => {
  const at = EDGES[index] ?? orNull(Date.UTC(2023, 0) + below(730 * 86_400) * 1000 + below(1000));
  return {
    id: index + 1,
    tenant: pick(['acme', 'globex']),
    region: orNull(pick(['east', 'east', 'east', 'north', 'north', 'south', 'west'])),
    note: orNull(pick(NOTES)),
    qty: orNull(below(12) - 2),
    amount: orNull(below(4000) / 4),
    ratio: orNull(below(64) / 8),
    paid: orNull(below(2) === 0),
    day: at === null ? null : at - (at % DAY),
    at,
    zoned: at,
  };
});
export type Sale = (typeof SALES)[number];

const columnsOf = (types: Record<string, string>) =>
  Object.entries(types).map(([name, type]) => ({ name, type }));
const text = (time: number | null, length: number, end = '') =>
  time === null ? null : new Date(time).toISOString().replace('T', ' ').slice(0, length) + end;

export const ODD_TABLE = 'Odd "t" `x`?';
export const ODD_COLUMNS = [
  'select',
  'Two Words',
  'q"uo`te\'s',
  'what? $1',
  'a.b',
  'größe%',
  'back\\slash',
];
export const MANY = 5000;

export const TABLES: [string, { name: string; type: string }[], unknown[][]][] = [
  [
    'sales',
    columnsOf({
      id: 'int',
      tenant: 'text',
      region: 'text',
      note: 'text',
      qty: 'int',
      amount: 'decimal(12,2)',
      ratio: 'double',
      paid: 'boolean',
      day: 'date',
      at: 'timestamp',
      zoned: 'timestamptz',
    }),
    SALES.map((row) =>
      Object.values({
        ...row,
        day: text(row.day, 10),
        at: text(row.at, 23),
        zoned: text(row.zoned, 23, '+00:00'),
      }),
    ),
  ],
  [
    ODD_TABLE,
    ODD_COLUMNS.map((name) => ({ name, type: 'int' })),
    [ODD_COLUMNS.map((_, index) => index)],
  ],
  [
    'exact',
    columnsOf({ id: 'int', big: 'bigint', fine: 'decimal(38,9)' }),
    [
      [1, '9007199254740993', '12345678901234567890.123456789'],
      [2, '9007199254740992', '12345678901234567890.123456788'],
      [3, '-5', '0.000000001'],
    ],
  ],
  [
    'secrets',
    columnsOf({ tenant: 'text', size: 'double' }),
    [
      ['ACME', 1e6],
      ['acme ', 1e6],
      ['acmé', 1e6],
      ['acme', 0],
      ['globex', 1e6],
    ],
  ],
  ['many', columnsOf({ id: 'int' }), Array.from({ length: MANY }, (_, index) => [index])],
];
