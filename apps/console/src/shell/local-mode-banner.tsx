import type { ReactNode } from 'react';
import { Icon } from '../ui/icon.tsx';
import { useIdentity } from './session-gate.tsx';

export function LocalModeBanner(): ReactNode {
  if (!useIdentity().local_mode) return null;
  return (
    <p className="banner">
      <Icon name="unlocked" />
      <span>
        <strong>Local mode.</strong> Anyone on this machine is an admin, so do not put it behind a
        proxy. Set <code>PORTHOLE_ADMIN_PASSWORD</code> to require sign-in.
      </span>
    </p>
  );
}
