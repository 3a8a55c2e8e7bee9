import {
  UPDATE_DATA,
  type CoreActions,
  type JsonFormsCore,
  type JsonFormsRendererRegistryEntry,
} from '@jsonforms/core';
import { JsonFormsContext } from '@jsonforms/react';
import { findField, flatten, type FormField } from '@porthole/client';
import { useCallback, useMemo, type ReactElement } from 'react';
import { useLatest } from '../hooks/use-latest.ts';
import { FormContext } from './context.ts';
import { builtInRenderers } from './controls/renderers.ts';
import { DispatchField } from './dispatch-field.tsx';
import { problemText, useFormStrings } from './strings.ts';
import type { UseDynamicFormResult } from './use-dynamic-form.ts';

export type FormRenderer = JsonFormsRendererRegistryEntry;

interface ScopeProps {
  form: UseDynamicFormResult;
  root: FormField;
  renderers: FormRenderer[] | undefined;
  disabled: boolean;
  /** Whether the change being made comes from a keystroke. */
  isTyping: () => boolean;
}

const CONFIG = {};
const I18N = {
  translate: (_key: string, fallback?: string) => fallback as string,
  translateError: ({ message }: { message?: string }) => message ?? '',
};

/**
 * Gives JSON Forms our state in place of its own store, which needs Ajv and hands changes on late,
 * moving the caret.
 */
export function JsonFormsScope(props: ScopeProps): ReactElement {
  const { form, root, disabled } = props;
  const latest = useLatest(props);
  const strings = useFormStrings();
  const renderers = useMemo(
    () => [...(props.renderers ?? []), ...builtInRenderers],
    [props.renderers],
  );

  const dispatch = useCallback(
    (action: CoreActions): void => {
      if (action.type !== UPDATE_DATA) return;
      const { form: current, root: tree, isTyping } = latest.current;
      const field = findField(tree, action.path);
      const value: unknown = action.updater(structuredClone(field?.value));
      (isTyping() ? current.type : current.setValue)(field?.path ?? action.path.split('.'), value);
    },
    [latest],
  );

  const context = useMemo(() => {
    const additionalErrors = flatten(root).flatMap(({ path, error }) => {
      if (!error) return [];
      const message = problemText(error, strings);
      return {
        instancePath: `/${path.join('/')}`,
        message,
        keyword: '',
        schemaPath: '',
        params: {},
      };
    });
    const core = { data: root.value, schema: form.schema, errors: [], additionalErrors };
    const state = { renderers, cells: [], config: CONFIG, i18n: I18N, readonly: disabled };
    return { ...state, core: core as unknown as JsonFormsCore, dispatch };
  }, [root, form.schema, renderers, disabled, dispatch, strings]);
  const scope = useMemo(() => ({ form, disabled }), [form, disabled]);

  return (
    <FormContext.Provider value={scope}>
      <JsonFormsContext.Provider value={context}>
        <DispatchField field={root} />
      </JsonFormsContext.Provider>
    </FormContext.Provider>
  );
}
