// Writes to `<folder>/env.json` the variables that point tests to a Chromium, installing one if
// the machine has none.
import { findBrowser } from '@porthole/test-support/browser';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright';

/** Has a Linux x64 Chromium inside its tarball, for machines that reach only a package registry. */
const PACKAGED_CHROMIUM = '@sparticuz/chromium@158.0.1';

type BrowserEnv = { PORTHOLE_TEST_BROWSER: string } & Record<string, string>;

const folder = resolve(process.argv[2] ?? '.cache/browser');
const unpacked = join(folder, 'chromium');

function succeeds(program: string, args: string[]): boolean {
  return spawnSync(program, args, { stdio: 'inherit' }).status === 0;
}

function ifItRuns(path: string | undefined, more?: Record<string, string>): BrowserEnv | undefined {
  if (!path || !existsSync(path)) return undefined;
  const { status } = spawnSync(path, ['--version'], { env: { ...process.env, ...more } });
  return status === 0 ? { PORTHOLE_TEST_BROWSER: path, ...more } : undefined;
}

function findPackaged(): BrowserEnv | undefined {
  const program = join(unpacked, 'chromium');
  const fonts: Record<string, string> = existsSync('/etc/fonts/fonts.conf')
    ? {}
    : { FONTCONFIG_PATH: unpacked };
  // The package's own libraries serve only where the system lacks them.
  return (
    ifItRuns(program, fonts) ??
    ifItRuns(program, { ...fonts, LD_LIBRARY_PATH: join(unpacked, 'lib') })
  );
}

function installPackaged(): BrowserEnv | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  console.log(`Installing ${PACKAGED_CHROMIUM} instead.`);
  const flags = ['--no-save', '--no-audit', '--no-fund', '--ignore-scripts'];
  if (!succeeds('npm', ['install', '--prefix', folder, ...flags, PACKAGED_CHROMIUM])) return;

  const partial = `${unpacked}.partial`;
  const read = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', name)));
  mkdirSync(partial, { recursive: true });
  writeFileSync(join(partial, 'chromium'), read('chromium.br'), { mode: 0o755 });
  for (const archive of ['swiftshader', 'al2023', 'fonts']) {
    spawnSync('tar', ['-x', '-C', partial], { input: read(`${archive}.tar.br`) });
  }
  writeFileSync(
    join(partial, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir></fontconfig>',
  );
  rmSync(unpacked, { recursive: true, force: true });
  renameSync(partial, unpacked);
  return findPackaged();
}

function download(): BrowserEnv | undefined {
  console.log('No Chromium found. Asking Playwright to download one.');
  const downloaded = succeeds('playwright', ['install', '--no-shell', 'chromium']);
  return downloaded ? ifItRuns(chromium.executablePath()) : undefined;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const chosen = process.env.PORTHOLE_TEST_BROWSER;
const env =
  ifItRuns(findBrowser()) ??
  (chosen ? fail(`PORTHOLE_TEST_BROWSER names ${chosen}, which does not run.`) : undefined) ??
  ifItRuns(chromium.executablePath()) ??
  findPackaged() ??
  download() ??
  installPackaged() ??
  fail('Could not get a browser. Install Chromium, or set PORTHOLE_TEST_BROWSER to its path.');

console.log(env.PORTHOLE_TEST_BROWSER);
writeFileSync(join(folder, 'env.json'), JSON.stringify(env));
