type Units = [name: string, size: number][];

const TIMES: Units = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];
const SIZES: Units = [
  ['gigabyte', 1e9],
  ['megabyte', 1e6],
];

function inUnits(amount: number, units: Units, smallest: Units[number]): string {
  const [unit, size] = units.find(([, length]) => amount >= length) ?? smallest;
  const value = amount / size;
  return value.toLocaleString('en', {
    style: 'unit',
    unit,
    maximumFractionDigits: value < 10 ? 1 : 0,
  });
}

export const count = (amount: number): string => amount.toLocaleString('en');

export const counted = (amount: number, one: string, many = `${one}s`): string =>
  `${count(amount)} ${amount === 1 ? one : many}`;

export const duration = (ms: number): string => inUnits(ms, TIMES, ['millisecond', 1]);

export const size = (bytes: number): string => inUnits(bytes, SIZES, ['kilobyte', 1000]);

export function age(time: string): string {
  const ms = Date.now() - Date.parse(time);
  const [unit, length] = TIMES.find(([, least]) => ms >= least) ?? [];
  if (!length) return 'just now';
  return new Intl.RelativeTimeFormat('en').format(
    -Math.floor(ms / length),
    unit as Intl.RelativeTimeFormatUnit,
  );
}
