import {
  saveDashboard,
  toPortholeError,
  type DashboardData,
  type PortholeError,
} from '@porthole/client';
import type { SavedChart, SavedDashboard } from '@porthole/protocol';
import { useRef, useState } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { useUnloadWarning } from '../../hooks/use-unload-warning.ts';
import { usePorthole } from '../../provider/context.ts';
import { useDashboardScope } from '../context.ts';

export interface DraftOwner {
  onChange: (draft: DashboardData) => void;
  onSaved: ((dashboard: SavedDashboard) => void) | undefined;
  /** With what was saved, or with nothing to show the stored version again. */
  onFinish: (saved: DashboardData | undefined) => void;
}

interface Draft {
  /** Changes that share a `gesture` are undone together. */
  change: (next: Partial<SavedDashboard>, gesture?: string, added?: SavedChart) => void;
  undo: (() => void) | undefined;
  save: () => Promise<void>;
  isSaving: boolean;
  error: PortholeError | undefined;
}

export function useDraft(owner: DraftOwner): Draft {
  const { transport } = usePorthole();
  const { data } = useDashboardScope();
  const latest = useLatest({ ...owner, data });
  const version = useRef(data.dashboard.version);
  const lastGesture = useRef<string>(undefined);
  const [past, setPast] = useState<DashboardData[]>([]);
  const [attempt, setAttempt] = useState<{ error?: PortholeError }>();

  const isChanged = past.length > 0;
  useUnloadWarning(isChanged);

  function undo(): void {
    lastGesture.current = undefined;
    owner.onChange(past.at(-1) as DashboardData);
    setPast(past.slice(0, -1));
  }

  return {
    change(next, gesture, added) {
      const { data: before, onChange } = latest.current;
      if (gesture === undefined || gesture !== lastGesture.current)
        setPast((earlier) => [...earlier.slice(-99), before]);
      lastGesture.current = gesture;
      const charts =
        added && !before.charts.some(({ id }) => id === added.id)
          ? [...before.charts, added]
          : before.charts;
      onChange({ dashboard: { ...before.dashboard, ...next }, charts });
    },
    undo: isChanged ? undo : undefined,
    async save() {
      const { id, dashboard_title, layout, filters, cross_filters } = data.dashboard;
      setAttempt({});
      try {
        const dashboard = await saveDashboard(transport, id, {
          version: version.current,
          dashboard_title,
          layout,
          filters,
          cross_filters,
        });
        version.current = dashboard.version;
        // What was changed while the save was under way is not in it, so the editor stays open.
        if (latest.current.data === data)
          latest.current.onFinish({ dashboard, charts: data.charts });
        else setAttempt(undefined);
        latest.current.onSaved?.(dashboard);
      } catch (error) {
        setAttempt({ error: toPortholeError(error) });
      }
    },
    isSaving: attempt !== undefined && !attempt.error,
    error: attempt?.error,
  };
}
