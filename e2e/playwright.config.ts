import { defineConfig } from '@playwright/test';
import { findBrowser, quietBrowserFlags } from '@porthole/test-support/browser';

export default defineConfig({
  testDir: 'journeys',
  // Each worker runs a browser, a console and a warehouse, which is plenty for one core.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    launchOptions: { executablePath: findBrowser(), args: quietBrowserFlags },
    locale: 'en-US',
    // Far from UTC, so that a day which slips shows.
    timezoneId: 'America/Los_Angeles',
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
    viewport: { width: 1360, height: 900 },
  },
});
