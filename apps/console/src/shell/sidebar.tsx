import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { useAction } from '../api/use-api.ts';
import { Failure } from '../ui/feedback.tsx';
import { Icon, type IconName } from '../ui/icon.tsx';
import { Link } from '../ui/link.tsx';
import { Logo } from '../ui/logo.tsx';
import { useIdentity } from './session-gate.tsx';
import { THEMES, type Theme } from './theme.ts';

const SECTIONS: { href: string; label: string; icon: IconName }[] = [
  { href: '/dashboards', label: 'Dashboards', icon: 'dashboard' },
  { href: '/charts', label: 'Charts', icon: 'bar' },
  { href: '/ask', label: 'Ask', icon: 'ask' },
  { href: '/sql', label: 'SQL', icon: 'code' },
  { href: '/datasets', label: 'Datasets', icon: 'table' },
  { href: '/connections', label: 'Connections', icon: 'database' },
  { href: '/performance', label: 'Performance', icon: 'gauge' },
  { href: '/ai-clients', label: 'AI clients', icon: 'plug' },
  { href: '/extensions', label: 'Extensions', icon: 'puzzle' },
];

const THEME_LABELS: Record<Theme, string> = {
  light: 'Light theme',
  dark: 'Dark theme',
  auto: 'System theme',
};

interface SidebarProps {
  theme: Theme;
  onThemeChange: (theme: Theme) => void;
}

export function Sidebar({ theme, onThemeChange }: SidebarProps): ReactNode {
  const pathname = usePathname();
  const identity = useIdentity();
  const signOut = useAction(async () => {
    await request('/v1/security/logout', 'POST');
    // A full load leaves nothing of this session in memory.
    location.assign('/');
  });

  return (
    <header className="sidebar">
      <Link href="/" className="brand">
        <Logo />
      </Link>
      <nav aria-label="Main">
        {SECTIONS.map(({ href, label, icon }) => (
          <Link
            key={href}
            href={href}
            aria-current={pathname.startsWith(href) ? 'page' : undefined}
          >
            <Icon name={icon} />
            {label}
          </Link>
        ))}
      </nav>
      {signOut.error && <Failure error={signOut.error} />}
      <div className="sidebar-footer">
        <div className="segmented" role="group" aria-label="Theme">
          {THEMES.map((option) => (
            <button
              key={option}
              type="button"
              aria-label={THEME_LABELS[option]}
              title={THEME_LABELS[option]}
              aria-pressed={option === theme}
              onClick={() => onThemeChange(option)}
            >
              <Icon name={option} />
            </button>
          ))}
        </div>
        {!identity.local_mode && (
          <button type="button" className="button quiet" onClick={() => signOut.run()}>
            Sign out
          </button>
        )}
      </div>
    </header>
  );
}
