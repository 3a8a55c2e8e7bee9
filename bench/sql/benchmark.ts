import { startPostgres } from '@porthole/test-support/postgres';
import type { Section } from '../harness/figures.ts';
import { measureContext } from './context.ts';
import { measureMcp } from './mcp.ts';

export default async function* sql(): AsyncGenerator<Section> {
  await using stack = new AsyncDisposableStack();
  const postgres = stack.adopt(
    await startPostgres({ more: { shared_preload_libraries: 'pg_stat_statements' } }),
    (server) => server.stop(),
  );
  yield await measureMcp(postgres);
  yield await measureContext(postgres);
}
