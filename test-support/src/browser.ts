import { findProgram } from './programs.ts';

/** Keeps Chromium from calling home. */
export const quietBrowserFlags: string[] = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The browser to test in. Undefined leaves the choice to Playwright. */
export function findBrowser(): string | undefined {
  return (
    process.env.PORTHOLE_TEST_BROWSER ??
    findProgram(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'])
  );
}
