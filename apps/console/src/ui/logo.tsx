import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="logo">
      <svg viewBox="0 0 32 32" aria-hidden="true">
        <circle cx="16" cy="16" r="13.5" fill="none" stroke="currentColor" strokeWidth="4" />
        <path d="M8 19l5-5 4 3 7-6a9 9 0 0 1-1 11 9 9 0 0 1-15-3z" fill="currentColor" />
      </svg>
      Porthole
    </span>
  );
}
