import type { ReactElement, ReactNode } from 'react';

/** Stands where rows or a chart will be. */
export function Blank(props: { icon: ReactNode; title?: string; hint?: string }): ReactElement {
  return (
    <div className="ph-chart-state">
      <span className="ph-chart-state-icon">{props.icon}</span>
      {props.title && <p className="ph-chart-state-title">{props.title}</p>}
      {props.hint && <p className="ph-hint">{props.hint}</p>}
    </div>
  );
}
