import type { ChartItem } from '@porthole/client';
import type { DashboardItem } from '@porthole/protocol';
import {
  memo,
  useCallback,
  useEffect,
  useState,
  type ComponentType,
  type ReactElement,
} from 'react';
import type { ChartSelection } from '../chart/chart-types.ts';
import { ChartWidget } from '../chart/chart-widget.tsx';
import { useByValue } from '../hooks/use-by-value.ts';
import { useStrings } from '../strings/index.ts';
import { useDashboardScope } from './context.ts';
import { dashboardStrings } from './strings.ts';

const StableChart = memo(ChartWidget);

function ChartCell({ item, isStill }: { item: ChartItem; isStill: boolean }): ReactElement {
  const { data, state, sourceOf, observerOf, onSelect, onError, isPrint } = useDashboardScope();
  const strings = useStrings(dashboardStrings);
  const { source } = useByValue({ source: sourceOf(item) });
  const select = useCallback(
    (selection: ChartSelection) => onSelect(item, selection),
    [onSelect, item],
  );
  if (!source) return <p className="ph-dashboard-blank">{strings['dashboard.missingChart']}</p>;

  const isLive = !isPrint && !isStill;
  const { cross_filters: crossFilters } = data.dashboard;
  return (
    <StableChart
      {...source}
      observer={observerOf(item)}
      saved={data.charts.find(({ id }) => id === item.chart_id)}
      title={item.title ?? undefined}
      menu={isLive}
      selected={crossFilters ? state.selections?.[item.id]?.values : undefined}
      onSelect={isLive && crossFilters ? select : undefined}
      onError={onError}
    />
  );
}

let LoadedMarkdown: ComponentType<{ text: string }> | undefined;

/** Plain text until the Markdown reader has been downloaded, and if it cannot be. */
function TextCell({ text }: { text: string }): ReactElement {
  const [Markdown, setMarkdown] = useState<typeof LoadedMarkdown>(undefined);
  useEffect(() => {
    const show = (): void => setMarkdown(() => LoadedMarkdown);
    if (LoadedMarkdown) show();
    else
      void import('./markdown.tsx')
        .then((module) => (LoadedMarkdown = module.Markdown))
        .then(show, show);
  }, []);
  return (
    <div className="ph-text">
      {Markdown ? <Markdown text={text} /> : <p>{text.replace(/^#+ |\*\*/gm, '')}</p>}
    </div>
  );
}

export function Item({
  item,
  isStill = false,
}: {
  item: DashboardItem;
  isStill?: boolean;
}): ReactElement {
  return item.type === 'text' ? (
    <TextCell text={item.text} />
  ) : (
    <ChartCell item={item} isStill={isStill} />
  );
}
