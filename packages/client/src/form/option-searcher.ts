import type { FormValues } from '@porthole/protocol';
import { lookupKey } from './dependencies.ts';
import { describeForm } from './describe-form.ts';
import { findField, type FormField, type OptionSearch } from './field.ts';
import { fetchSchema, toLookupError, type LoadSchema } from './load-schema.ts';
import { NO_OPTIONS } from './options.ts';

const PAUSE_MS = 200;

/** Searches the backend for options that a cut list lacks. It never replaces the form's schema. */
export class OptionSearcher {
  readonly #load: LoadSchema;
  readonly #changed: () => void;
  #current: { name: string; key: string; search: OptionSearch } | undefined;
  #task: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(load: LoadSchema, changed: () => void) {
    this.#load = load;
    this.#changed = changed;
  }

  resultFor(field: FormField, values: FormValues): OptionSearch | undefined {
    const current = this.#current;
    const holds = current?.name === field.name && current.key === lookupKey(field, values);
    return holds ? current.search : undefined;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#task?.abort();
    this.#current = undefined;
  }

  start(field: FormField, values: FormValues, text: string): void {
    this.cancel();
    const { signal } = (this.#task = new AbortController());
    const { name } = field;
    const show = (search: Pick<OptionSearch, 'status'> & Partial<OptionSearch>): void => {
      if (signal.aborted) return;
      const filled = { text, options: NO_OPTIONS, truncated: false, ...search };
      this.#current = { name, key: lookupKey(field, values), search: filled };
      this.#changed();
    };
    const run = async (): Promise<void> => {
      try {
        const schema = await fetchSchema(this.#load, values, { signal, field: name, search: text });
        const found = findField(describeForm(schema, values), name);
        const error = found?.schema['x-error'];
        const truncated = found?.schema['x-truncated'] === true;
        const options = found?.options ?? NO_OPTIONS;
        show({ status: error ? 'failed' : 'ready', options, truncated, error });
      } catch (cause) {
        show({ status: 'failed', error: toLookupError(cause) });
      }
    };
    show({ status: 'loading' });
    this.#timer = setTimeout(() => void run(), PAUSE_MS);
  }
}
