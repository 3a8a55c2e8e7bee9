import type { SqlEditor, SqlEditorEvent, Target, User } from '@porthole/extension-kit';
import type { Identity, ReadResponse } from '@porthole/protocol';
import { Observer } from '../observer/observer.ts';
import { messageOf, PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { createContext } from './create-context.ts';
import {
  disposeAll,
  endActivation,
  inTime,
  nameOf,
  type Activation,
  type Extension,
  type ExtensionDefinition,
} from './extension.ts';
import { evaluateWhen, keysOf } from './when.ts';

export interface ExtensionNotice {
  from: string;
  message: string;
  tone: 'info' | 'success' | 'warning' | 'error';
  /** Set when the extension failed, as opposed to having something to say. */
  error?: PortholeError | undefined;
}

const SLOW_COMMAND_MS = 30_000;

/** A page's extensions: it activates them when they are needed, and contains their faults. */
export class ExtensionHost extends Observer<{ extensions: Extension[] }> {
  readonly transport: Transport;
  readonly #sources = new Map<string, Extension[]>();
  readonly #held = new Set<{ event: string }>();
  readonly #stopping = new Map<string, Promise<void>>();
  readonly #badClauses = new Set<string>();
  #onNotice: ((notice: ExtensionNotice) => void) | undefined;
  #user: Promise<User> | undefined;

  constructor(transport: Transport) {
    super({ extensions: [] });
    this.transport = transport;
  }

  /** Replaces what a source gave before. Extensions whose revision is the same keep running. */
  provide(source: 'built-in' | 'installed', definitions: ExtensionDefinition[]): void {
    const before = this.#sources.get(source) ?? [];
    const after = definitions.map(
      (one): Extension =>
        before.find(({ id, revision }) => id === one.id && revision === one.revision) ?? {
          ...one,
          status: 'inactive',
        },
    );
    const gone = before.filter((one) => !after.includes(one));
    if (gone.length === 0 && after.length === before.length) return;
    this.#sources.set(source, after);
    for (const extension of gone) this.#stop(extension);
    const extensions = (['built-in', 'installed'] as const).flatMap(
      (name) => this.#sources.get(name) ?? [],
    );
    this.update({ extensions });
    for (const { event } of this.#held) void this.#fire(event);
  }

  /** Fires an event, also for extensions that arrive before the returned function is called. */
  hold(event: string): () => void {
    const held = { event };
    this.#held.add(held);
    void this.#fire(event);
    return () => void this.#held.delete(held);
  }

  /** Never rejects. One that has failed is tried again only when `again` says that the user asked. */
  activate(extension: Extension, again = false): Promise<void> {
    const isDue = extension.status === 'inactive' || (again && extension.status === 'failed');
    if (isDue && this.snapshot().extensions.includes(extension))
      extension.started = this.#start(extension);
    return extension.started ?? Promise.resolve();
  }

  /** A failure is reported, and rejects too. */
  readonly execute = async (
    command: string,
    target: Target = {},
    ...values: unknown[]
  ): Promise<unknown> => {
    const key = `command ${command}` as const;
    const { extensions } = this.snapshot();
    const find = (): Extension | undefined =>
      extensions.find(({ activation }) => activation?.parts.has(key));
    const declarer = extensions.find(({ manifest }) =>
      manifest.contributes.commands?.some((one) => one.command === command),
    );
    const listeners = this.#fire(`onCommand:${command}`);
    if (!find()) await (declarer ? this.activate(declarer, true) : listeners);

    const owner = find();
    if (!owner) {
      if (declarer?.status === 'active')
        throw this.report(declarer, `did not register the command "${command}".`);
      throw new Error(declarer?.failure ?? `There is no command "${command}".`);
    }
    const slow = `has not finished "${command}" after ${SLOW_COMMAND_MS / 1000} seconds.`;
    const timer = setTimeout(() => this.report(owner, slow), SLOW_COMMAND_MS);
    try {
      const run = owner.activation?.parts.get(key) as (...all: unknown[]) => unknown;
      return await run(target, ...values);
    } catch (error) {
      throw this.report(owner, `failed in "${command}": ${messageOf(error)}`, error);
    } finally {
      clearTimeout(timer);
    }
  };

  tellOfEditor(event: SqlEditorEvent, editor: SqlEditor): void {
    for (const extension of this.snapshot().extensions) {
      for (const listener of extension.activation?.listeners ?? []) {
        new Promise((resolve) => resolve(listener(event, editor))).catch((error: unknown) =>
          this.report(extension, `failed on ${event.type}: ${messageOf(error)}`, error),
        );
      }
    }
  }

  /** Whether something that `extension` declared is shown. A clause that cannot be read hides it. */
  shows(extension: Extension, when: string | undefined, target: Target): boolean {
    if (!when) return true;
    const set = this.snapshot().extensions.flatMap((one) => [...(one.activation?.keys ?? [])]);
    try {
      return evaluateWhen(when, new Map([...set, ...keysOf(target)]));
    } catch (error) {
      // Once, and not in the middle of a render.
      if (!this.#badClauses.has(when))
        queueMicrotask(() => this.report(extension, `has a bad "when": ${messageOf(error)}`));
      this.#badClauses.add(when);
      return false;
    }
  }

  /** Takes the notices until the returned function is called. Otherwise failures go to the console. */
  listen(onNotice: (notice: ExtensionNotice) => void): () => void {
    this.#onNotice = onNotice;
    return () => void (this.#onNotice = undefined);
  }

  notify(extension: Extension, message: string, tone: ExtensionNotice['tone']): void {
    this.#onNotice?.({ from: nameOf(extension), message, tone });
  }

  report(extension: Extension, what: string, cause?: unknown): PortholeError {
    const from = nameOf(extension);
    const error = new PortholeError(`${from} ${what}`, { code: 'extension_failed', cause });
    if (this.#onNotice) this.#onNotice({ from, message: error.message, tone: 'error', error });
    else console.error(error);
    return error;
  }

  changed(): void {
    this.update({});
  }

  #fire(event: string): Promise<unknown> {
    const waiting = this.snapshot().extensions.filter(({ manifest }) =>
      manifest.activationEvents.includes(event),
    );
    return Promise.all(waiting.map((extension) => this.activate(extension)));
  }

  #readUser(): Promise<User> {
    this.#user ??= this.transport.request<ReadResponse<Identity>>('GET', '/v1/me').then(
      ({ result: { id, kind, roles, tenant_id: tenantId } }) => ({ id, kind, roles, tenantId }),
      (error: unknown) => {
        this.#user = undefined;
        throw error;
      },
    );
    return this.#user;
  }

  async #start(extension: Extension): Promise<void> {
    const activation: Activation = {
      parts: new Map(),
      listeners: new Set(),
      keys: new Map(),
      subscriptions: [],
    };
    Object.assign(extension, { status: 'activating', activation });
    this.changed();
    const run = async (): Promise<void> => {
      const [module, user] = await Promise.all([extension.load(), this.#readUser()]);
      if (activation.isOver) return;
      if (typeof module.activate !== 'function') throw new Error('It exports no activate().');
      activation.module = module;
      await module.activate(createContext(this, extension, activation, user));
      // It was given up on meanwhile, so nothing else will dispose what it has added since.
      if (activation.isOver) await disposeAll(activation, (step) => step());
    };
    try {
      await this.#stopping.get(extension.id);
      await inTime(run());
      if (!activation.isOver) extension.status = 'active';
    } catch (error) {
      if (activation.isOver) return;
      this.#stop(extension);
      const { message } = this.report(extension, `could not start: ${messageOf(error)}`, error);
      Object.assign(extension, { status: 'failed', failure: message });
    }
    this.changed();
  }

  #stop(extension: Extension): void {
    const { activation } = extension;
    if (!activation) return;
    Object.assign(extension, { status: 'inactive', activation: undefined });
    const report = (what: string, cause: unknown): void => void this.report(extension, what, cause);
    this.#stopping.set(extension.id, endActivation(activation, report));
  }
}

const hosts = new WeakMap<Transport, ExtensionHost>();

/** The widgets of one provider share a host, whether or not the page opts in to installed extensions. */
export function hostOf(transport: Transport): ExtensionHost {
  const host = hosts.get(transport) ?? new ExtensionHost(transport);
  hosts.set(transport, host);
  return host;
}
