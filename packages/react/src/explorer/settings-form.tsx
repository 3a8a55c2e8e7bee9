import { flatten, valueKey, type LoadSchema } from '@porthole/client';
import type { FieldIssue, FormSchema, FormValues } from '@porthole/protocol';
import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { DynamicForm } from '../dynamic-form/dynamic-form.tsx';
import { useDynamicForm } from '../dynamic-form/use-dynamic-form.ts';
import { useByValue } from '../hooks/use-by-value.ts';
import { useLatest } from '../hooks/use-latest.ts';

interface SettingsFormProps<Values> {
  /** A new schema is loaded whenever its contents change. */
  schema: FormSchema;
  /** Fills in the schema's options from the server. */
  loadSchema?: LoadSchema | undefined;
  values: Values;
  /** Given the fields that the user changed, once they are finished and valid. */
  onChange: (change: Partial<Values>) => unknown;
  errors?: FieldIssue[] | undefined;
}

/** A dynamic form over some keys of `values`, which takes effect as it is filled in. */
export function SettingsForm<Values extends object>(
  props: SettingsFormProps<Values>,
): ReactElement {
  const schema = useByValue(props.schema);
  const values = useByValue(props.values as FormValues);
  const form = useDynamicForm({
    loadSchema: props.loadSchema ?? (() => Promise.resolve(schema)),
    defaultValue: values,
  });
  const latest = useLatest({ form, values, onChange: props.onChange });

  const loaded = useRef(schema);
  useLayoutEffect(() => {
    if (loaded.current !== schema) void latest.current.form.reload();
    loaded.current = schema;
  }, [schema, latest]);

  // Only for a field whose value came from outside, so that no other edit wipes what is being typed.
  const shown = useByValue({
    given: (form.root?.children ?? []).map(({ name }) => [name, values[name]] as const),
  });
  const hasFields = form.root !== undefined;
  useLayoutEffect(() => {
    const { form: now, values: all } = latest.current;
    const isBehind = shown.given.some(
      ([name, value]) => valueKey(value) !== valueKey(now.committedValues[name]),
    );
    if (isBehind) now.reset(all);
  }, [shown, hasFields, latest]);

  const { committedValues } = form;
  const seen = useRef({ values: committedValues, schema: form.schema });
  useEffect(() => {
    const { form: now, values: given, onChange } = latest.current;
    const before = seen.current;
    seen.current = { values: committedValues, schema: now.schema };
    // A new schema adds and drops values by itself.
    if (before.schema !== now.schema || committedValues !== now.committedValues) return;
    const changed = (now.root?.children ?? []).filter((field) => {
      const [value, ...others] = [committedValues, before.values, given].map((all) =>
        valueKey(all[field.name] ?? field.schema.default),
      );
      return !others.includes(value as string) && flatten(field).every(({ problem }) => !problem);
    });
    if (changed.length > 0)
      onChange(
        Object.fromEntries(
          changed.map(({ name }) => [name, committedValues[name]]),
        ) as Partial<Values>,
      );
  }, [committedValues, form.schema, latest]);

  return <DynamicForm form={form} errors={props.errors} className="ph-explorer-form" />;
}
