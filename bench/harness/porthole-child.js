import { once } from 'node:events';
import { getHeapStatistics } from 'node:v8';
import { launch } from '@porthole/server/launcher';

process.once('disconnect', () => process.exit());
const [env] = await once(process, 'message');
const { url } = await launch({ env, port: 0 });
const MEMORY = {
  now: () => process.memoryUsage.rss(),
  heap: () => getHeapStatistics().used_heap_size,
};
process.on('message', (asked) =>
  process.send(MEMORY[asked]?.() ?? process.resourceUsage().maxRSS * 1024),
);
process.send(new URL(url).port);
