import { SqlEditorObserver, type SqlEditorState, type SqlPage } from '@porthole/client';
import type { Dataset } from '@porthole/protocol';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { useLatest } from '../hooks/use-latest.ts';
import { usePorthole } from '../provider/context.ts';
import { useDatabase, type DatabaseOptions } from './use-database.ts';

export interface UseSqlEditorOptions extends DatabaseOptions {
  /** The SQL to start with. It is not run. */
  defaultValue?: string | undefined;
  onChange?: ((sql: string) => void) | undefined;
  /** Told of each page of rows. */
  onResult?: ((result: SqlPage) => void) | undefined;
  onSaved?: ((dataset: Dataset) => void) | undefined;
}

const ACTIONS = [
  'setSql',
  'insertText',
  'chooseConnection',
  'run',
  'cancel',
  'estimateCost',
  'nextPage',
  'previousPage',
  'saveAsDataset',
  'reloadTables',
  'describeTable',
] as const;

type Actions = Pick<SqlEditorObserver, (typeof ACTIONS)[number]>;

export interface UseSqlEditorResult extends SqlEditorState, Actions {}

/** An observer that is open while mounted, and tells the options' callbacks. */
export function useSqlEditorObserver(options: UseSqlEditorOptions): SqlEditorObserver {
  const { transport } = usePorthole();
  const latest = useLatest(options);
  const observer = useMemo(
    () => new SqlEditorObserver(transport, latest.current.defaultValue),
    [transport, latest],
  );
  useEffect(
    () =>
      observer.on((event) => {
        const { onChange, onResult, onSaved, onError } = latest.current;
        if (event.type === 'text-changed') onChange?.(event.sql);
        else if (event.type === 'run-finished') onResult?.(event.result);
        else if (event.type === 'dataset-saved') onSaved?.(event.dataset);
        else if (event.type === 'error') onError?.(event.error);
      }),
    [observer, latest],
  );
  useDatabase(observer, options);
  return observer;
}

export function useObservedEditor(observer: SqlEditorObserver): UseSqlEditorResult {
  const state = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  const actions = Object.fromEntries(ACTIONS.map((name) => [name, observer[name]])) as Actions;
  return { ...state, ...actions };
}

/** A SQL editor's state and actions, with no markup. */
export function useSqlEditor(options: UseSqlEditorOptions = {}): UseSqlEditorResult {
  return useObservedEditor(useSqlEditorObserver(options));
}
