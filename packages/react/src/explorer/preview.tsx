import { planSavedChart, type ExplorerNeed, type PortholeError } from '@porthole/client';
import type { ReactElement, ReactNode } from 'react';
import { findChartType } from '../chart/chart-types.ts';
import { Chart } from '../chart/chart.tsx';
import { usePorthole } from '../provider/context.ts';
import { ChartIcon } from '../ui/index.ts';
import type { ReadyExplorer } from './ready-explorer.ts';
import { useExplorerStrings, type ExplorerStrings } from './strings.ts';

export function Placeholder(props: {
  icon: ReactNode;
  title: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="ph-explorer-placeholder" role="status">
      <span className="ph-explorer-badge">{props.icon}</span>
      <p className="ph-explorer-title">{props.title}</p>
      {props.children}
    </div>
  );
}

function needText(need: ExplorerNeed, strings: ExplorerStrings): string {
  return 'part' in need
    ? strings[`explorer.${need.kind}.${need.part}`](need.count)
    : strings[`explorer.need.${need.kind}`];
}

/** The chart, or what it still needs. */
export function Preview(props: {
  explorer: ReadyExplorer;
  onError: ((error: PortholeError) => void) | undefined;
}): ReactElement {
  const { definition, needs, chart } = props.explorer;
  const strings = useExplorerStrings();
  const { timeZone = chart && planSavedChart(chart).timeZone } = usePorthole();
  if (needs.length === 0)
    return <Chart definition={definition} timeZone={timeZone} onError={props.onError} />;
  const { type } = definition;
  const title = strings['explorer.typeTitle'](findChartType(type)?.title ?? type, type);
  return (
    <Placeholder icon={<ChartIcon />} title={strings['explorer.needs'](title)}>
      {needs
        .map((need) => needText(need, strings))
        .map((text) => (
          <p key={text} className="ph-hint">
            {text}
          </p>
        ))}
    </Placeholder>
  );
}
