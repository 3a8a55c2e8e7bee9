// Serves the built console. The launcher answers /api itself, which is far quicker than going
// through a route handler, and hands every other request to Next.
import { launch } from '@porthole/server/launcher';
import next from 'next';

const app = next({ dir: import.meta.dirname });
const handle = app.getRequestHandler();

try {
  await app.prepare();
  const server = await launch({
    env: process.env,
    pages: (request, response) => void handle(request, response),
  });
  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => (closing ??= server.close().finally(() => process.exit())));
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
