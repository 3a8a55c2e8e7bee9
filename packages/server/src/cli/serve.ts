import { parseArgs } from 'node:util';
import { launch } from '../launcher/launch.ts';

export async function serve(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { port: { type: 'string', short: 'p' }, host: { type: 'string' } },
  });
  const launching = launch({ env: process.env, ...values });
  const stop = (): void => {
    void launching.then((server) => server.close()).finally(() => process.exit());
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, stop);
  await launching;
}
