import type { ListResponse, PageQuery, SqlColumn } from '@porthole/protocol';
import { z } from 'zod';
import { badRequest } from '../../http/api-error.ts';
import { fromJsonText } from '../tool-arguments.ts';
import type { ToolData } from '../tool.ts';

export const id = (description: string): z.ZodInt =>
  z.int().min(1).max(2_147_483_647).describe(description);

/** Whatever a tool, resource or prompt reads may reach a model. */
export const FOR_MODEL = { isForModel: true };

export const pageInput = z.object({
  search: z.string().max(250).optional().describe('Part of a name.'),
  page: z.int().min(1).max(1_000_000).default(1),
  page_size: z.int().min(1).max(1000).default(50),
});
type Page = z.output<typeof pageInput>;

const nameFilter = z.tuple([
  z.object({
    col: z.string().regex(/^((table|slice|database)_)?name$|^dashboard_title$/),
    opr: z.enum(['eq', 'like', 'ilike', 'ct', 'sw', 'ew']).optional(),
    value: z.string(),
  }),
]);

function filtersAsSearch(given: ToolData): ToolData {
  const filters = [fromJsonText(given.filters) ?? []].flat();
  if (filters.length === 0) return given;
  const [filter] = nameFilter.safeParse(filters).data ?? [];
  if (filter) return { ...given, search: filter.value.replace(/^%|%$/g, '') };
  throw badRequest('This list is filtered only by part of a name. Use search.');
}

/** What every tool that lists by name has in common. */
export const LISTING = {
  narrowing: 'Use search, or a smaller page_size.',
  adapt: filtersAsSearch,
};

/** Tools count pages from 1, as Superset's do. */
export function pageQuery({ search, page, page_size }: Page): PageQuery {
  return { search, page: page - 1, page_size };
}

export function pageOf<Item>(
  name: string,
  { count, result }: ListResponse<Item>,
  { page, page_size }: Page,
  describe: (item: Item) => object,
): ToolData {
  return {
    [name]: result.map(describe),
    count: result.length,
    total_count: count,
    page,
    has_next: page * page_size < count,
  };
}

export function pageAmong<Item extends { name: string }>(
  items: Item[],
  { search = '', page, page_size }: Page,
): ListResponse<Item> {
  const matching = items.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  return {
    count: matching.length,
    result: matching.slice((page - 1) * page_size, page * page_size),
  };
}

/** A model reads `2024-01-31` better than epoch milliseconds. A zone's wall clock gets no `Z`. */
export function withReadableTimes(
  columns: Pick<SqlColumn, 'name' | 'kind'>[],
  rows: ToolData[],
  zone = 'UTC',
): ToolData[] {
  const times = columns
    .filter(({ kind }) => kind === 'temporal')
    .map(({ name }) => {
      const isDays = rows.every((row) => Number(row[name]) % 86_400_000 === 0);
      const needless = isDays ? /T.*/ : zone === 'UTC' ? '.000' : /(\.000)?Z/;
      return [
        name,
        (time: unknown): unknown =>
          typeof time === 'number' ? new Date(time).toISOString().replace(needless, '') : time,
      ] as const;
    });
  return times.length === 0
    ? rows
    : rows.map((row) => ({
        ...row,
        ...Object.fromEntries(times.map(([name, write]) => [name, write(row[name])])),
      }));
}
