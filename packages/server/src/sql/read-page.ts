import type { SqlResult } from '@porthole/protocol';
import type { Frame } from '@porthole/query';

function distinctNames({ columns }: Frame): string[] {
  const taken = new Set<string>();
  return columns.map(({ name }) => {
    let own = name;
    for (let count = 1; taken.has(own); count += 1) own = `${name}_${count}`;
    taken.add(own);
    return own;
  });
}

/** One page of the rows as objects. It stops reading once it knows whether more follow. */
export async function readPage(
  batches: AsyncIterable<Frame> | Frame[],
  { limit, offset }: { limit: number; offset: number },
): Promise<Pick<SqlResult, 'columns' | 'rows' | 'row_count' | 'truncated'>> {
  const page: Pick<SqlResult, 'columns' | 'rows' | 'truncated'> = {
    columns: [],
    rows: [],
    truncated: false,
  };
  let seen = 0;
  for await (const batch of batches) {
    const names = distinctNames(batch);
    page.columns = batch.columns.map(({ kind, type = kind }, index) => ({
      name: names[index] as string,
      type,
      kind,
    }));
    for (
      let row = Math.max(0, offset - seen);
      row < batch.rowCount && page.rows.length < limit;
      row += 1
    ) {
      page.rows.push(
        Object.fromEntries(names.map((name, index) => [name, batch.columns[index]?.values[row]])),
      );
    }
    seen += batch.rowCount;
    page.truncated = seen > offset + limit;
    if (page.truncated) break;
  }
  return { ...page, row_count: page.rows.length };
}
