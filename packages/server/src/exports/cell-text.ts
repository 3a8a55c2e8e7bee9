import { isDateType, type FrameColumn } from '@porthole/query';

export const DAY_MS = 86_400_000;

/** Lists and structs are written as JSON. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Writes a column's times in a form that spreadsheets read as dates. */
export function timeWriter({ type }: FrameColumn): (time: number) => string {
  const isDate = isDateType(type);
  return (time) => {
    const date = new Date(time);
    if (Number.isNaN(date.getTime())) return String(time);
    const iso = date.toISOString();
    const day = iso.slice(0, -14);
    if (isDate && time % DAY_MS === 0) return day;
    return `${day} ${iso.slice(-13, time % 1000 === 0 ? -5 : -1)}`;
  };
}
