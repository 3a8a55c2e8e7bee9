import type { PortholeError } from '@porthole/client';
import type { ReactElement } from 'react';
import { usePorthole } from '../provider/context.ts';
import { useStrings } from '../strings/index.ts';
import { AlertIcon, Button, ChartIcon, Spinner } from '../ui/index.ts';
import { chartStrings } from './strings.ts';

export function ChartLoading(): ReactElement {
  const strings = useStrings(chartStrings);
  const { Loading } = usePorthole().components;
  if (Loading) return <Loading />;
  return (
    <div className="ph-chart-state" data-state="loading" role="status">
      <Spinner />
      <p className="ph-hint">{strings['chart.loading']}</p>
    </div>
  );
}

export function ChartEmpty(): ReactElement {
  const strings = useStrings(chartStrings);
  const { Empty } = usePorthole().components;
  if (Empty) return <Empty />;
  return (
    <div className="ph-chart-state" role="status">
      <span className="ph-chart-state-icon">
        <ChartIcon />
      </span>
      <p className="ph-chart-state-title">{strings['chart.empty']}</p>
      <p className="ph-hint">{strings['chart.emptyHint']}</p>
    </div>
  );
}

export function ChartFailure(props: {
  error: PortholeError;
  onRetry: () => unknown;
}): ReactElement {
  const strings = useStrings(chartStrings);
  const { Error: Failure } = usePorthole().components;
  if (Failure) return <Failure error={props.error} retry={() => void props.onRetry()} />;
  return (
    <div className="ph-chart-state" data-state="error" role="alert">
      <span className="ph-chart-state-icon">
        <AlertIcon />
      </span>
      <p className="ph-chart-state-title">{strings['chart.failed']}</p>
      <p className="ph-hint">{props.error.message}</p>
      <Button size="small" onClick={() => props.onRetry()}>
        {strings['chart.retry']}
      </Button>
    </div>
  );
}
