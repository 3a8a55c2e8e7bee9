import type { ReactElement } from 'react';
import { DynamicForm } from '../dynamic-form/dynamic-form.tsx';
import type { FormRenderer } from '../dynamic-form/json-forms-scope.tsx';
import { useStrings, type StringOverrides } from '../strings/index.ts';
import type { Theme } from '../ui/index.ts';
import { connectionStrings } from './strings.ts';
import { targetKey, useRuntimeForm, type UseRuntimeFormOptions } from './use-runtime-form.ts';

export interface RuntimeFormProps extends UseRuntimeFormOptions {
  renderers?: FormRenderer[] | undefined;
  disabled?: boolean | undefined;
  theme?: Theme | undefined;
  strings?: StringOverrides | undefined;
  className?: string | undefined;
}

function NothingToChoose(): ReactElement {
  return (
    <p className="ph-hint ph-runtime-settled">
      {useStrings(connectionStrings)['runtime.nothingToChoose']}
    </p>
  );
}

function Choices(props: RuntimeFormProps): ReactElement {
  const { renderers, disabled, theme, strings, className } = props;
  const form = useRuntimeForm(props);
  return (
    <DynamicForm form={form} {...{ renderers, disabled, theme, strings, className }}>
      {form.root?.children.length === 0 && <NothingToChoose />}
    </DynamicForm>
  );
}

/** Asks for what a connection leaves unset or allows changing, such as its schema. */
export function RuntimeForm(props: RuntimeFormProps): ReactElement {
  // What was chosen for one connection means nothing for another.
  return <Choices key={targetKey(props)} {...props} />;
}
