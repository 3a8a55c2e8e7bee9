import { loadRuntimeSchema, valueKey } from '@porthole/client';
import type { FormValues } from '@porthole/protocol';
import { useEffect, useRef } from 'react';
import {
  useDynamicForm,
  type UseDynamicFormResult,
  type UseDynamicFormOptions,
} from '../dynamic-form/use-dynamic-form.ts';
import { usePorthole } from '../provider/context.ts';

export interface UseRuntimeFormOptions extends Omit<UseDynamicFormOptions, 'loadSchema'> {
  /** A saved connection. With `configuration`, it only lends its secrets. */
  connectionId?: number | undefined;
  type?: string | undefined;
  /** Settings that are not saved. */
  configuration?: FormValues | undefined;
}

export function targetKey({ connectionId, type, configuration }: UseRuntimeFormOptions): string {
  return valueKey([connectionId, type, configuration]);
}

/** The choices that a connection leaves open, with no markup. Values outlast a change of connection. */
export function useRuntimeForm(options: UseRuntimeFormOptions): UseDynamicFormResult {
  const { transport } = usePorthole();
  const form = useDynamicForm({
    ...options,
    loadSchema: (values, request) => loadRuntimeSchema(transport, options, values, request),
  });

  const { reload } = form;
  const key = targetKey(options);
  const asked = useRef({ key, transport });
  useEffect(() => {
    if (asked.current.key !== key || asked.current.transport !== transport) void reload();
    asked.current = { key, transport };
  }, [key, transport, reload]);
  return form;
}
