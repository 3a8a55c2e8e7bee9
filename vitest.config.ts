import { findBrowser, quietBrowserFlags } from '@porthole/test-support/browser';
import { playwright } from '@vitest/browser-playwright';
import { defaultClientConditions } from 'vite';
import { defineConfig } from 'vitest/config';

// The default of a second is too short on a busy machine: in the browser, a wait may cover the
// compiling of a lazy module, by the process that serves the Node tests too.
const expect = { poll: { timeout: 20_000 } };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        // Not `module`: Node cannot load what some drivers' dependencies ship under it.
        ssr: { resolve: { conditions: ['porthole-source', 'node', 'development|production'] } },
        test: {
          name: 'node',
          // Loading and warming up the server anew for each file would take a third of the run.
          isolate: false,
          setupFiles: 'test-support/src/restore-globals.ts',
          include: [
            '{packages,apps,examples}/*/test/**/*.test.{ts,tsx}',
            '{scripts,bench}/test/*.test.ts',
          ],
          exclude: ['**/*.browser.test.*'],
          expect,
          testTimeout: 30_000,
          hookTimeout: 90_000,
        },
      },
      {
        resolve: { conditions: ['porthole-source', ...defaultClientConditions] },
        test: {
          name: 'browser',
          include: ['{packages,apps}/*/test/**/*.browser.test.{ts,tsx}'],
          expect,
          testTimeout: 30_000,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({
              launchOptions: { executablePath: findBrowser(), args: quietBrowserFlags },
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
