import {
  FormObserver,
  valueKey,
  type FormListener,
  type FormState,
  type LoadSchema,
} from '@porthole/client';
import type { FormValues } from '@porthole/protocol';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useEchoes } from '../hooks/use-echoes.ts';
import { useLatest } from '../hooks/use-latest.ts';

export interface UseDynamicFormOptions {
  /** May be a new function on every render. Call `reload()` when it would answer differently. */
  loadSchema: LoadSchema;
  /** Replaces the form's values whenever its contents change. */
  value?: FormValues | undefined;
  defaultValue?: FormValues | undefined;
  /** On every keystroke too. Build requests only from calls with `committed`. */
  onChange?: FormListener | undefined;
}

type Action =
  | 'type'
  | 'commit'
  | 'setValue'
  | 'selectVariant'
  | 'search'
  | 'refresh'
  | 'reload'
  | 'reset'
  | 'setErrors'
  | 'validate';

export type UseDynamicFormResult = FormState & Pick<FormObserver, Action>;

/** A dynamic form's state and actions, with no markup. */
export function useDynamicForm(options: UseDynamicFormOptions): UseDynamicFormResult {
  const latest = useLatest(options);
  const echoes = useEchoes();
  const [observer] = useState(
    () =>
      new FormObserver(
        (values, request) => latest.current.loadSchema(values, request),
        options.value ?? options.defaultValue,
        (values, change) => {
          if (latest.current.value) echoes.reported(valueKey(values));
          latest.current.onChange?.(values, change);
        },
      ),
  );

  useEffect(() => {
    void observer.reload();
    return () => observer.cancel();
  }, [observer]);

  const given = options.value && valueKey(options.value);
  useEffect(() => {
    if (given === undefined || echoes.isEcho(given)) return;
    if (given !== valueKey(observer.snapshot().values)) observer.reset(latest.current.value);
  }, [given, observer, latest, echoes]);

  const state = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  return useMemo(() => {
    const { type, commit, setValue, selectVariant, search } = observer;
    const { refresh, reload, reset, setErrors, validate } = observer;
    const actions = { refresh, reload, reset, setErrors, validate };
    return { ...state, ...actions, type, commit, setValue, selectVariant, search };
  }, [state, observer]);
}
