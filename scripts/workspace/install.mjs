import { packagesIn } from './layout.mjs';
import { run } from './processes.mjs';
import { stepIfChanged } from './steps.mjs';

const PNPM = 'pnpm@12.29.0';

/**
 * Installs what the lockfile names, which includes the Node that everything else runs on.
 * @returns {Promise<void>}
 */
export function install() {
  const folders = [
    '.',
    'bench',
    'e2e',
    'test-support',
    ...packagesIn('apps'),
    ...packagesIn('examples'),
    ...packagesIn('packages'),
  ];
  const manifests = folders.map((folder) => `${folder}/package.json`);
  // With CI set, pnpm asks no questions. The other keeps scripts/prepare.mjs from starting over.
  const env = { CI: 'true', PORTHOLE_INSTALLING: 'true' };
  return stepIfChanged(
    'Install',
    {
      inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests],
      output: 'node_modules/.bin/node',
    },

    () => run('npx', ['--yes', PNPM, 'install', '--frozen-lockfile'], { env }),
  );
}
