'use client';

import { PortholeProvider } from '@porthole/react';
import { PortholeExtensions } from '@porthole/react/extensions';
import { useState, type ReactNode } from 'react';
import { SWRConfig, type SWRConfiguration } from 'swr';
import { API_URL, fetchInSession } from '../api/request.ts';
import { guardUnsaved } from './guard-unsaved.ts';
import { LocalModeBanner } from './local-mode-banner.tsx';
import { SessionGate } from './session-gate.tsx';
import { Sidebar } from './sidebar.tsx';
import { applyTheme, type Theme } from './theme.ts';

// Many reads wake a warehouse, so none is repeated unless the user asks or opens the page again.
const READS: SWRConfiguration = {
  dedupingInterval: 0,
  revalidateOnFocus: false,
  revalidateOnReconnect: false,
  shouldRetryOnError: false,
};

interface ConsoleProps {
  initialTheme: Theme;
  children: ReactNode;
}

export function Console({ initialTheme, children }: ConsoleProps): ReactNode {
  const [theme, setTheme] = useState(initialTheme);

  function chooseTheme(chosen: Theme): void {
    applyTheme(chosen);
    setTheme(chosen);
  }

  return (
    <SWRConfig value={READS}>
      <SessionGate>
        <PortholeProvider url={API_URL} theme={theme} fetch={fetchInSession}>
          <PortholeExtensions>
            <div className="shell" onClickCapture={guardUnsaved}>
              <a className="skip-link" href="#content">
                Skip to content
              </a>
              <Sidebar theme={theme} onThemeChange={chooseTheme} />
              <main id="content">
                <LocalModeBanner />
                <div className="page">{children}</div>
              </main>
            </div>
          </PortholeExtensions>
        </PortholeProvider>
      </SessionGate>
    </SWRConfig>
  );
}
