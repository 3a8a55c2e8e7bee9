import * as jobs from '../support/consumer-jobs.ts';
import { createConsumer, pinned, tarballs, type Consumer } from '../support/consumer.ts';
import { expect, test } from '../support/fixtures.ts';

let consumer: Consumer;

/** The program of each version, as `npm run test:install` installed it. */
const NODES: Record<string, string> = JSON.parse(process.env.PORTHOLE_TEST_NODES ?? '{}');

test.beforeAll(async () => {
  consumer = createConsumer({ node: NODES['22.13.0'] });
  const others = pinned(['@duckdb/node-api', 'next', 'react', 'react-dom']);
  await consumer.run('npm', 'install', ...tarballs(), ...others);
});

test.afterAll(() => consumer?.remove());

test('on Node 22.13, the commands and a Next.js app built by webpack work', async ({ page }) => {
  expect(await consumer.run('node', '--version')).toBe('v22.13.0\n');
  await jobs.makeSample(consumer);
  await consumer.bin('porthole', 'export', 'backup');
  await consumer.bin('porthole', 'import', 'backup', '--replace');
  await consumer.bin('porthole-extension', 'init', 'notes', '--publisher', 'acme');
  await consumer.run('sh', '-c', 'cd notes && ../node_modules/.bin/porthole-extension bundle');

  consumer.add('next');
  const app = await jobs.startNextApp(consumer, '--webpack');
  try {
    await jobs.expectFormAndChart(page, app.url);
    await jobs.expectLoadedParts(`${app.url}/operator`);
  } finally {
    await app.stop('SIGKILL');
  }
});

for (const version of ['18.20.5', '20.19.3', '22.12.0']) {
  test(`Node ${version} gets a plain message`, async () => {
    const node = NODES[version]!;
    const message = `Porthole needs Node 22.13 or later. This is Node ${version}.`;
    await expect(consumer.run(node, 'node_modules/.bin/porthole', 'serve')).rejects.toThrow(
      new RegExp(`serve\n${message}\n$`),
    );
    const library = "import('@porthole/server').then((server) => server.createPorthole({}))";
    await expect(consumer.run(node, '-e', library)).rejects.toThrow(`Error: ${message}`);
  });
}
