import { once } from 'node:events';
import { launch } from '@porthole/server/launcher';

process.once('disconnect', () => process.exit());
const [env] = await once(process, 'message');
const { url } = await launch({ env, port: 0 });
process.on('message', (asked) =>
  process.send(asked === 'now' ? process.memoryUsage.rss() : process.resourceUsage().maxRSS * 1024),
);
process.send(new URL(url).port);
