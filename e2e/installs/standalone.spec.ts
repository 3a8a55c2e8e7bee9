import { cpSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@porthole/test-support/programs';
import * as jobs from '../support/consumer-jobs.ts';
import { createConsumer, pinned, tarballs } from '../support/consumer.ts';
import { test } from '../support/fixtures.ts';

test("Next.js's standalone output works away from the project", async ({ page }) => {
  const [project, deployed] = [createConsumer(), createConsumer()];
  const copy = (from: string, to = from) =>
    cpSync(join(project.folder, from), join(deployed.folder, to), { recursive: true });
  try {
    const others = pinned(['@duckdb/node-api', 'next', 'react', 'react-dom']);
    await project.run('npm', 'install', ...tarballs(), ...others);
    await jobs.makeSample(project);
    project.add('next');
    project.add('standalone', 'standalone');
    const config = join(project.folder, 'next.config.mjs');
    renameSync(config, join(project.folder, 'offline.mjs'));
    writeFileSync(
      config,
      `import offline from './offline.mjs'; import own from './standalone/next.config.mjs';
       export default { ...offline, ...own };`,
    );
    await project.bin('next', 'build');
    copy('.next/standalone', '.');
    for (const folder of ['.next/static', '.porthole', '.operator']) copy(folder);
    project.remove();

    const app = await deployed.start(['server.js'], /Local:.*(http:[\d./:]+)[^]*Ready/, {
      HOSTNAME: '127.0.0.1',
      PORT: String(await freePort()),
      OPERATOR_DATA_DIR: '.operator',
    });
    try {
      await jobs.expectFormAndChart(page, app.url);
      await jobs.expectLoadedParts(`${app.url}/operator`);
    } finally {
      await app.stop('SIGKILL');
    }
  } finally {
    for (const one of [project, deployed]) one.remove();
  }
});
