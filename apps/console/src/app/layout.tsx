import '@porthole/react/styles.css';
import '../styles/base.css';
import '../styles/controls.css';
import '../styles/shell.css';
import '../styles/pages.css';
import '../styles/dashboards.css';
import '../styles/datasets.css';
import '../styles/embed.css';
import '../styles/extensions.css';
import '../styles/performance.css';
import '../styles/sql.css';
import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { Console } from '../shell/console.tsx';
import { parseTheme, THEME_COOKIE } from '../shell/theme.ts';

export const metadata: Metadata = { title: { default: 'Porthole', template: '%s · Porthole' } };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Reading a cookie also renders every page on demand, which the CSP's nonce needs.
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  return (
    <html lang="en" data-theme={theme}>
      <body>
        <Console initialTheme={theme}>{children}</Console>
      </body>
    </html>
  );
}
