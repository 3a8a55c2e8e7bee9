import { compileBuild, compileEarliest, type Period } from '@porthole/query';
import type { Building } from './read-part.ts';

const DAY = 86_400_000;
const PERIOD_DAYS = 31;
/** Without an index, each period costs a whole scan. */
const MAX_PERIODS = 12;

/** SQL that reads the clock gives other results for rows that have not changed. */
const CLOCK =
  /\b(current_(date|time|timestamp)|local(time|timestamp)|sys(date|timestamp)|utc_(date|time|timestamp)|(now|now64|today|yesterday|age|curdate|curtime|getdate|get_current_\w+|(clock|statement|transaction)_timestamp)\s*\(|unix_timestamp\s*\(\s*\)|(?<=')(now|today|yesterday|tomorrow)')/i;

const startOfDay = (time: number): number => Math.floor(time / DAY) * DAY;

/** What is left to read: periods that are settled by now, and then the rest. */
export async function periodsToRead(
  { services, view, shape, caller }: Building,
  readUntil: number | null,
): Promise<{ settled: Period[]; rest: Period | undefined }> {
  const window = view.dataset.acceleration.settled_after;
  const readsClock = (): boolean =>
    compileBuild(shape, view, { limit: 1 }).some(({ statement }) => CLOCK.test(statement.sql));
  if (!window || readsClock()) return { settled: [], rest: undefined };
  const { column } = window;
  const end = startOfDay(Date.now() - window.days * DAY);
  const earliest = async (): Promise<number> => {
    const { columns } = await services.warehouses.use(view.target, caller, (session, signal) =>
      session.query(compileEarliest(column, view), signal),
    );
    return startOfDay((columns[0]?.values[0] as number | null) ?? end);
  };
  const start = readUntil ?? (await earliest());
  const days = (end - start) / DAY;
  const count = Math.min(MAX_PERIODS, Math.max(0, Math.ceil(days / PERIOD_DAYS)));
  const ends = Array.from(
    { length: count },
    (_, index) => start + Math.ceil(((index + 1) * days) / count) * DAY,
  );
  return {
    settled: ends.map((until, index) => ({ column, since: ends[index - 1] ?? readUntil, until })),
    rest: { column, since: ends.at(-1) ?? readUntil, until: null },
  };
}
