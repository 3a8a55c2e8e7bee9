import type { ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { Button, Spinner } from '../ui/index.ts';
import { JobProgress } from './job-progress.tsx';
import { chartStrings } from './strings.ts';
import type { UseChartResult } from './use-chart.ts';

/** A long query's progress or, with no job, that it was cancelled. */
export function ChartJob({ job, data, cancel, reload }: UseChartResult): ReactElement {
  const strings = useStrings(chartStrings);
  const cancelled = data ? 'chart.cancelledEarlier' : 'chart.cancelled';
  return (
    <div className="ph-chart-job">
      {job && <Spinner />}
      <p>
        <span role="status">{strings[job ? 'chart.running' : cancelled]}</span>{' '}
        {job && <JobProgress job={job} />}
      </p>
      {/* One button for both, so that the focus stays. */}
      <Button size="small" onClick={() => void (job ? cancel() : reload())}>
        {strings[job ? 'chart.cancel' : 'chart.retry']}
      </Button>
    </div>
  );
}
