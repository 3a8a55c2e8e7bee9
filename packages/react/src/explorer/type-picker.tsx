import { useId, type ReactElement } from 'react';
import { useChartTypes } from '../chart/chart-types.ts';
import { ChartIcon, Icon } from '../ui/index.ts';
import { useExplorerStrings } from './strings.ts';

const ICONS = new Map([
  ['line', 'M1.75 11.5 5.5 6.5l3.5 3 5.25-6'],
  ['area', 'M2 13.5V9l3.5-4L9 8l5-5v10.5Z'],
  ['bar', 'M3.5 13.5v-5M8 13.5v-11M12.5 13.5v-8'],
  ['pie', 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2Zm0 0v6l4.2 4.2'],
  ['scatter', 'M2 2v12h12M5.5 10.5h.3M7.5 6.5h.3M10.5 9h.3M12.5 4h.3'],
  ['heatmap', 'M2 2h12v12H2ZM6 2v12M10 2v12M2 6h12M2 10h12'],
  ['histogram', 'M2 13.5V9h4v4.5-11h4v11-7h4v7Z'],
  ['box_plot', 'M4.5 5h7v6h-7ZM4.5 8h7M8 5V2M8 11v3M6 2h4M6 14h4'],
  ['big_number', 'M6.5 2.5l-2 11M11.5 2.5l-2 11M3 6h11M2 10h11'],
  ['table', 'M2 3h12v10H2ZM2 6.3h12M2 9.6h12'],
  ['pivot_table', 'M2 3h12v10H2ZM2 6.3h12M6 3v10'],
]);

export function TypePicker(props: {
  value: string;
  onChange: (type: string) => void;
}): ReactElement {
  const strings = useExplorerStrings();
  const group = useId();
  return (
    <div className="ph-explorer-types" role="radiogroup" aria-label={strings['explorer.type']}>
      {useChartTypes().map(({ name, title }) => {
        const path = ICONS.get(name);
        return (
          <label key={name} className="ph-explorer-type">
            <input
              type="radio"
              name={group}
              checked={name === props.value}
              onChange={() => props.onChange(name)}
            />
            {path ? <Icon path={path} /> : <ChartIcon />}
            {strings['explorer.typeTitle'](title, name)}
          </label>
        );
      })}
    </div>
  );
}
