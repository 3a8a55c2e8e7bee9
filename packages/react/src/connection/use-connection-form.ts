import {
  ConnectionObserver,
  loadConfigurationSchema,
  type ConnectionState,
  type LoadSchema,
} from '@porthole/client';
import type { Connection, ConnectorSummary, FormValues } from '@porthole/protocol';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { usePorthole } from '../provider/context.ts';

export interface UseConnectionFormOptions {
  /** Edits this saved connection. */
  connectionId?: number | undefined;
  /** Skips the choice of warehouse. */
  type?: string | undefined;
}

export interface UseConnectionFormResult extends ConnectionState {
  /** The chosen type's name and description. */
  connector: ConnectorSummary | undefined;
  /** For the dynamic form of the chosen type, which starts from `connection?.configuration`. */
  loadSchema: LoadSchema;
  reload: () => Promise<void>;
  setType: (type: string | undefined) => void;
  setName: (name: string) => void;
  /** Forgets what a test or save said about the former values. */
  configurationChanged: () => void;
  test: (configuration: FormValues) => Promise<boolean>;
  /** Undefined when it failed; `activity` says why. */
  save: (configuration: FormValues) => Promise<Connection | undefined>;
}

/** Choosing a type, naming, testing and saving, with no markup. A dynamic form holds the fields. */
export function useConnectionForm({
  connectionId,
  type,
}: UseConnectionFormOptions = {}): UseConnectionFormResult {
  const { transport } = usePorthole();
  const observer = useMemo(
    () => new ConnectionObserver(transport, { connectionId, type }),
    [transport, connectionId, type],
  );
  useEffect(() => {
    void observer.load();
    return () => observer.cancel();
  }, [observer]);

  const state = useSyncExternalStore(observer.subscribe, observer.snapshot, observer.snapshot);
  return useMemo(() => {
    const connector = state.connectors.find((one) => one.type === state.type);
    const target = { type: state.type, connectionId: state.connection?.id };
    return {
      ...state,
      connector,
      loadSchema: (values, request) => loadConfigurationSchema(transport, target, values, request),
      reload: observer.load,
      setType: observer.setType,
      setName: observer.setName,
      configurationChanged: observer.configurationChanged,
      test: (configuration) => observer.test(configuration),
      save: (configuration) => observer.save(configuration, connector?.name ?? state.type ?? ''),
    };
  }, [state, observer, transport]);
}
