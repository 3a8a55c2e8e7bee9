import type { FieldIssue, FormSchema, FormValues } from '@porthole/protocol';
import { Observer } from '../observer/observer.ts';
import { toPortholeError, type PortholeError } from '../transport/porthole-error.ts';
import { dependantsIn } from './dependencies.ts';
import { findField, flatten, type FieldPath, type FormField, type Lookup } from './field.ts';
import { FormModel } from './form-model.ts';
import { fetchSchema, type LoadSchema } from './load-schema.ts';
import { LookupLedger } from './lookup-ledger.ts';
import { OptionSearcher } from './option-searcher.ts';
import { ShownErrors } from './shown-errors.ts';
import { isSame } from './values.ts';

export interface FormState {
  /** Of the first schema. Later requests show in each field's `lookup`. */
  status: 'loading' | 'ready' | 'error';
  error: PortholeError | undefined;
  schema: FormSchema | undefined;
  /** The tree of fields to draw. */
  root: FormField | undefined;
  /** What the user sees, with text that is still being typed. */
  values: FormValues;
  /** Without half-typed text: the values to build any other request from. */
  committedValues: FormValues;
  valid: boolean;
  /** Counts the calls of `validate` that found a problem. */
  refusals: number;
}

export interface FormChange {
  valid: boolean;
  /** False while the values hold half-typed text. Another call follows when it is committed. */
  committed: boolean;
}

export type FormListener = (values: FormValues, change: FormChange) => void;

/** A form whose schema comes from a backend, and is asked for again as it is filled in. */
export class FormObserver extends Observer<FormState> {
  readonly #load: LoadSchema;
  readonly #onChange: FormListener | undefined;
  readonly #model: FormModel;
  readonly #searcher: OptionSearcher;
  readonly #ledger = new LookupLedger();
  readonly #errors = new ShownErrors();
  #reported: unknown;

  constructor(load: LoadSchema, values: FormValues = {}, onChange?: FormListener) {
    super({
      status: 'loading',
      error: undefined,
      schema: undefined,
      root: undefined,
      values,
      committedValues: values,
      valid: false,
      refusals: 0,
    });
    this.#load = load;
    this.#onChange = onChange;
    this.#model = new FormModel(values);
    this.#searcher = new OptionSearcher(load, () => this.#publish());
  }

  /** Asks for the schema: at the start, and when what `loadSchema` answers has changed. */
  readonly reload = (): Promise<void> => {
    this.#ledger.forget();
    return this.#ask(false);
  };

  /** The user's retry: the backend skips its caches. */
  readonly refresh = (): Promise<void> => this.#ask(true);

  /** A keystroke. Nothing is sent or cleared until `commit`. */
  readonly type = (path: FieldPath, value: unknown): void => {
    if (!isSame(this.#model.draft?.path ?? path, path)) this.commit();
    this.#model.draft = { path, value: value === '' ? undefined : value };
    this.#publish();
  };

  /** Ends the typing, in the field at `path` if given. True when that started a look-up. */
  readonly commit = (path?: FieldPath): boolean => {
    const { draft } = this.#model;
    if (!draft && !path) return false;
    if (draft) this.#errors.touch(draft.path);
    this.#model.commit();
    if (path) this.#model.leave(path);
    return this.#advance();
  };

  /** A finished value: a choice, a paste, a file. */
  readonly setValue = (path: FieldPath, value: unknown): void => {
    if (isSame(this.#model.draft?.path, path)) this.#model.draft = undefined;
    this.#model.commit();
    this.#model.set(path, value);
    this.#errors.touch(path);
    this.#advance();
  };

  /** Switches a union to the variant at a position, or to none. */
  readonly selectVariant = (path: FieldPath, variant: number | undefined): void => {
    this.#model.commit();
    this.#model.selectVariant(path, variant);
    this.#errors.reset(path);
    this.#advance();
  };

  /** Replaces all values. Nothing is cleared, as they are taken to belong together. */
  readonly reset = (values: FormValues = {}): void => {
    this.#model.reset(values);
    this.#errors.reset();
    this.#advance();
  };

  /** Shows a backend's objections, each until its field changes. */
  readonly setErrors = (issues: readonly FieldIssue[]): void => {
    this.#errors.setIssues(issues, this.#model.values);
    this.#publish();
  };

  /** Asks the backend for matching options, if the field's list was cut short. */
  readonly search = (path: FieldPath, text: string): void => {
    const field = findField(this.snapshot().root, path.join('.'));
    if (!field?.lookup?.truncated) return;
    if (text.trim()) return this.#searcher.start(field, this.#model.committed, text.trim());
    this.#searcher.cancel();
    this.#publish();
  };

  /** Commits and shows every problem. Gives the values only when there is none. */
  readonly validate = (): FormValues | undefined => {
    this.#model.commit();
    this.#errors.showAll();
    this.#advance();
    const { valid, values, refusals } = this.snapshot();
    if (!valid) this.update({ refusals: refusals + 1 });
    return valid ? values : undefined;
  };

  override cancel(): void {
    super.cancel();
    this.#searcher.cancel();
  }

  #advance(): boolean {
    const model = this.#model;
    const asks =
      model.schema !== undefined && this.#ledger.isBehind(model.describe(model.committed));
    if (asks) void this.#ask(false);
    else this.#publish();
    return asks;
  }

  async #ask(refresh: boolean): Promise<void> {
    const signal = this.begin();
    const values = this.#model.committed;
    this.#ledger.asking(values, refresh);
    const answer = fetchSchema(this.#load, values, { signal, refresh });
    if (this.#model.schema) this.#publish();
    else this.update({ status: 'loading', error: undefined });
    try {
      const schema = await answer;
      if (signal.aborted) return;
      this.#model.adopt(schema);
      this.#ledger.answered();
    } catch (cause) {
      if (signal.aborted) return;
      this.#ledger.failed(cause);
      // The answer may have been a schema too broken to adopt.
      this.#model.schema = this.snapshot().schema;
      if (this.#model.schema) return this.#publish();
      return this.update({ status: 'error', error: toPortholeError(cause) });
    }
    this.#advance();
  }

  #lookups(): Map<string, Lookup> {
    const { committed, describe } = this.#model;
    const root = describe(committed);
    const dynamic = dependantsIn(root).filter(({ schema }) => schema['x-dynamic']);
    return new Map(
      dynamic.map((field) => {
        const search = this.#searcher.resultFor(field, committed);
        return [field.name, { ...this.#ledger.lookupFor(field, root), search }];
      }),
    );
  }

  #publish(): void {
    const { schema, values, committed: committedValues, draft, describe } = this.#model;
    if (!schema) return this.update({ values, committedValues });
    const root = describe(values, this.#lookups());
    this.#errors.mark(root, draft?.path.join('.'));
    const valid = flatten(root).every(({ problem }) => !problem);
    this.update({ status: 'ready', schema, root, values, committedValues, valid });

    const change = { valid, committed: !draft };
    if (isSame(this.#reported, [values, change])) return;
    this.#reported = [values, change];
    this.#onChange?.(values, change);
  }
}
