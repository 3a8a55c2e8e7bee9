import type { ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { chartStrings } from '../strings.ts';
import { swatchAttributes } from './palette.tsx';
import type { Series } from './plot-model.ts';

interface LegendProps {
  series: Series[];
  hidden: ReadonlySet<string>;
  onToggle: (key: string) => void;
}

export function Legend({ series, hidden, onToggle }: LegendProps): ReactElement {
  const strings = useStrings(chartStrings);
  return (
    <div className="ph-legend" role="group" aria-label={strings['chart.legend']}>
      {series.map(({ key, label }, index) => (
        <button
          key={key}
          type="button"
          className="ph-legend-item"
          title={label}
          aria-pressed={!hidden.has(key)}
          onClick={() => onToggle(key)}
        >
          <span className="ph-swatch" {...swatchAttributes(index)} />
          <span className="ph-legend-label">{label}</span>
        </button>
      ))}
    </div>
  );
}
