import type { ReactElement } from 'react';

/** Decoration only: say what is loading in text beside it. */
export function Spinner(): ReactElement {
  return <span className="ph-spinner" aria-hidden="true" />;
}
