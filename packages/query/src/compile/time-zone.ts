import type { Dialect } from '../dialect.ts';
import { zoneOffsets, type ZoneOffset } from '../time/index.ts';

/** Outside these years, the nearest offset holds. */
const SPELLED_OUT = { since: Date.UTC(1970, 0), until: Date.UTC(2060, 0) };

export function timestampText(epoch: number): string {
  return new Date(epoch).toISOString().replace('T', ' ').slice(0, -1);
}

/** Halves the list at each step, so that a row costs few comparisons. */
function sqlOffset(dialect: Dialect, time: string, offsets: ZoneOffset[]): string {
  if (offsets.length === 1) return String(offsets[0]?.seconds);
  const middle = Math.floor(offsets.length / 2);
  const text = timestampText((offsets[middle] as ZoneOffset).from);
  const [before, after] = [offsets.slice(0, middle), offsets.slice(middle)].map((half) =>
    sqlOffset(dialect, time, half),
  );
  return `CASE WHEN ${time} < ${dialect.sqlFromText(`'${text}'`, 'temporal', text)} THEN ${before} ELSE ${after} END`;
}

export function sqlWallClock(dialect: Dialect, time: string, zone: string): string {
  if (dialect.sqlToZone && /^[\w/+-]+$/.test(zone)) return dialect.sqlToZone(time, zone);
  return dialect.sqlAddTime(
    time,
    sqlOffset(dialect, time, zoneOffsets(zone, SPELLED_OUT)),
    'second',
  );
}
