import type { Job } from '@porthole/protocol';
import { useEffect, useState, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { chartStrings } from './strings.ts';

/** How long a job has run, and how many of its queries are done. A timer is not read out as it ticks. */
export function JobProgress({ job }: { job: Job }): ReactElement {
  const strings = useStrings(chartStrings);
  const [counted, setCounted] = useState({ job, ms: 0 });
  useEffect(() => {
    const heardAt = Date.now();
    const timer = setInterval(() => setCounted({ job, ms: Date.now() - heardAt }), 250);
    return () => clearInterval(timer);
  }, [job]);
  const seconds = Math.floor((job.elapsed_ms + (counted.job === job ? counted.ms : 0)) / 1000);
  return (
    <span className="ph-job-progress" role="timer" aria-live="off">
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
      {job.total > 1 && ` · ${strings['chart.queriesDone'](job.done, job.total)}`}
    </span>
  );
}
