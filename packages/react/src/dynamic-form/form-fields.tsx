import { useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { RetryNotice, Spinner } from '../ui/index.ts';
import { JsonFormsScope, type FormRenderer } from './json-forms-scope.tsx';
import { useFormStrings } from './strings.ts';
import { focusedNear, hasLeft, isTextBox, isWholeValue } from './typing.ts';
import type { UseDynamicFormResult } from './use-dynamic-form.ts';

interface FieldsProps {
  form: UseDynamicFormResult;
  renderers: FormRenderer[] | undefined;
  disabled: boolean;
}

const FIRST_FAULT = '[aria-invalid="true"], [data-invalid] :is(input, textarea, button)';

/** The fields, and the rule for when typed text counts as finished, which holds for hosts' too. */
export function FormFields({ form, renderers, disabled }: FieldsProps): ReactElement {
  const { root, error, refusals } = form;
  const strings = useFormStrings();
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (refusals) box.current?.querySelector<HTMLElement>(FIRST_FAULT)?.focus();
  }, [refusals]);

  if (error) {
    return (
      <RetryNotice
        title={strings['form.loadFailed']}
        retryLabel={strings['form.retry']}
        onRetry={form.refresh}
      >
        {strings['form.error.backend'](error.message)}
      </RetryNotice>
    );
  }
  if (!root) {
    return (
      <p className="ph-form-loading" role="status">
        <Spinner /> {strings['form.loading']}
      </p>
    );
  }

  function commitOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    // An Enter that starts a look-up must not also submit a form whose choices are yet to come.
    if (event.target instanceof HTMLInputElement && form.commit()) event.preventDefault();
  }

  return (
    <div
      ref={box}
      className="ph-fields"
      onBlur={({ target }) => hasLeft(target) && form.commit()}
      onKeyDown={commitOnEnter}
      onChange={(event) => isWholeValue(event) && !isPicker(event.target) && form.commit()}
    >
      <JsonFormsScope
        form={form}
        root={root}
        renderers={renderers}
        disabled={disabled}
        isTyping={() => {
          const focused = focusedNear(box.current);
          return isTextBox(focused) && box.current?.contains(focused) === true;
        }}
      />
    </div>
  );
}

/** Date and time inputs report each typed digit as if it were a whole value. */
function isPicker(target: EventTarget): boolean {
  return target instanceof HTMLInputElement && /date|time/.test(target.type);
}
