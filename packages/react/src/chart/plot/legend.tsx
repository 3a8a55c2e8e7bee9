import type { ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { chartStrings } from '../strings.ts';
import type { LegendEntry } from './drawing.ts';
import { swatchAttributes } from './palette.tsx';

interface LegendProps {
  entries: LegendEntry[];
  hidden: ReadonlySet<string>;
  onToggle: (key: string) => void;
}

export function Legend({ entries, hidden, onToggle }: LegendProps): ReactElement {
  const strings = useStrings(chartStrings);
  return (
    <div className="ph-legend" role="group" aria-label={strings['chart.legend']}>
      {entries.map((entry) => (
        <button
          key={entry.key}
          type="button"
          className="ph-legend-item"
          title={entry.label}
          aria-pressed={!hidden.has(entry.key)}
          onClick={() => onToggle(entry.key)}
        >
          <span className="ph-swatch" {...swatchAttributes(entry)} />
          <span className="ph-legend-label">{entry.label}</span>
        </button>
      ))}
    </div>
  );
}
