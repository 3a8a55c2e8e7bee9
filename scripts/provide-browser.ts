// Writes to `<folder>/env.json` the variable that points tests to a Chromium, installing one if
// the machine has none.
import { findBrowser } from '@porthole/test-support/browser';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright';
import { launcherIn, unpackDebianChromium } from './workspace/debian-chromium.ts';

const folder = resolve(process.argv[2] ?? '.cache/browser');
const unpacked = join(folder, 'debian');

function ifItRuns(path: string | undefined): string | undefined {
  return path && spawnSync(path, ['--version']).status === 0 ? path : undefined;
}

function download(): string | undefined {
  console.log('No Chromium found. Asking Playwright to download one.');
  const { status } = spawnSync('playwright', ['install', '--no-shell', 'chromium'], {
    stdio: 'inherit',
  });
  return status === 0 ? ifItRuns(chromium.executablePath()) : undefined;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const chosen = process.env.PORTHOLE_TEST_BROWSER;
const browser =
  ifItRuns(findBrowser()) ??
  (chosen ? fail(`PORTHOLE_TEST_BROWSER names ${chosen}, which does not run.`) : undefined) ??
  ifItRuns(chromium.executablePath()) ??
  ifItRuns(launcherIn(unpacked)) ??
  download() ??
  (unpackDebianChromium(unpacked) ? ifItRuns(launcherIn(unpacked)) : undefined) ??
  fail('Could not get a browser. Install Chromium, or set PORTHOLE_TEST_BROWSER to its path.');

console.log(browser);
writeFileSync(join(folder, 'env.json'), JSON.stringify({ PORTHOLE_TEST_BROWSER: browser }));
