import { modelOf, type Connector } from '@porthole/connectors';
import type {
  Disposable,
  McpPrompt,
  McpTool,
  Route,
  ServerContext,
} from '@porthole/extension-kit/server';
import type { InstalledExtension } from '@porthole/protocol';
import { withDeadline } from '../limits/deadline.ts';
import { inputSchemaOf } from '../mcp/tool-arguments.ts';
import type { Tool, ToolData } from '../mcp/tool.ts';
import type { Services } from '../services.ts';
import { callExtension } from './call.ts';
import type { ServerModule } from './load-module.ts';

export type Host = Pick<Services, 'settings' | 'toolbox' | 'connectors' | 'warehouses' | 'db'>;
type Kind = keyof InstalledExtension['added'];

interface Addition {
  kind: Kind;
  name: string;
  route?: Route;
  /** Puts it where requests find it, and gives the way to take it away. */
  attach?: () => () => void;
  detach?: (() => void) | undefined;
}

const ACTIVATE_SECONDS = 10;
const DEACTIVATE_SECONDS = 2;

function within(seconds: number, what: string, work: () => unknown): Promise<unknown> {
  const error = (): Error => new Error(`${what} took more than ${seconds} seconds.`);
  return withDeadline({ ms: seconds * 1000, error }, async () => work());
}

function requireName(name: unknown, what: string): string {
  if (typeof name === 'string' && /^[\w-]{1,64}$/.test(name)) return name;
  throw new Error(
    `The name of a ${what} must be up to 64 letters, digits, "_" or "-", and not ${JSON.stringify(name)}.`,
  );
}

/** A server module and what it adds. Nothing of it is reachable until `attach`, so a failed start changes nothing. */
export class RunningExtension {
  readonly id: string;
  readonly #host: Host;
  readonly #module: ServerModule;
  readonly #additions = new Set<Addition>();
  readonly #subscriptions: Disposable[] = [];
  #state: 'detached' | 'attached' | 'stopped' = 'detached';

  constructor(id: string, module: ServerModule, host: Host) {
    this.id = id;
    this.#module = module;
    this.#host = host;
  }

  get routes(): Route[] {
    return [...this.#additions].flatMap(({ route }) => route ?? []);
  }

  get added(): InstalledExtension['added'] {
    const namesOf = (kind: Kind): string[] =>
      [...this.#additions].filter((one) => one.kind === kind).map(({ name }) => name);
    return {
      routes: namesOf('routes'),
      tools: namesOf('tools'),
      prompts: namesOf('prompts'),
      connectors: namesOf('connectors'),
    };
  }

  /** `older` is the version that this one is to replace, whose names it may take. */
  async activate(older: RunningExtension | undefined): Promise<void> {
    const { toolbox, connectors } = this.#host;
    try {
      await within(ACTIVATE_SECONDS, 'Its activate function', () =>
        this.#module.activate?.(this.#context()),
      );
      const holders = {
        routes: () => undefined,
        tools: toolbox.find.bind(toolbox),
        prompts: toolbox.prompts.get.bind(toolbox.prompts),
        connectors: connectors.get.bind(connectors),
      };
      const taken = [...this.#additions].find(
        ({ kind, name }) => holders[kind](name) && !older?.added[kind].includes(name),
      );
      if (taken) throw new Error(`"${taken.name}" is already among the ${taken.kind}.`);
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  attach(): void {
    this.#state = 'attached';
    for (const addition of this.#additions) addition.detach = addition.attach?.();
  }

  /** All that it added is gone before this first waits. */
  async stop(): Promise<void> {
    this.#state = 'stopped';
    for (const addition of this.#additions) addition.detach?.();
    this.#additions.clear();
    const disposals = this.#subscriptions.toReversed().map((one) => () => one.dispose());
    for (const step of [() => this.#module.deactivate?.(), ...disposals]) {
      await within(DEACTIVATE_SECONDS, 'Stopping', step).catch((error: unknown) =>
        this.#host.settings.logger.warn(
          { err: error, extension: this.id },
          'An extension did not stop cleanly',
        ),
      );
    }
  }

  #add(addition: Addition): Disposable {
    const { kind, name } = addition;
    if (this.added[kind].includes(name)) throw new Error(`It adds "${name}" twice.`);
    if (this.#state === 'attached') addition.detach = addition.attach?.();
    if (this.#state !== 'stopped') this.#additions.add(addition);
    return {
      dispose: () => {
        if (this.#additions.delete(addition)) addition.detach?.();
      },
    };
  }

  #context(): ServerContext {
    return {
      id: this.id,
      subscriptions: this.#subscriptions,
      log: (message, fields) =>
        this.#host.settings.logger.info({ ...fields, extension: this.id }, message),
      addRoute: (route) => {
        if (
          !/^(GET|POST|PUT|DELETE) \/[\w./:-]*$/.test(`${route.method} ${route.path}`) ||
          !/^(guest|viewer|editor|admin)$/.test(route.role ?? 'viewer')
        ) {
          throw new Error(
            `The route ${route.method} ${route.path} needs a method, a path such as /notes/:id, and a known role.`,
          );
        }
        return this.#add({ kind: 'routes', name: `${route.method} ${route.path}`, route });
      },
      addTool: (tool) => this.#addTool(tool),
      addPrompt: (prompt) => this.#addPrompt(prompt),
      addConnector: (connector) => this.#addConnector(connector),
    };
  }

  #addTool(own: McpTool): Disposable {
    const { name, title = name, description, input, role = 'viewer', writes } = own;
    const tool: Tool = {
      name: requireName(name, 'tool'),
      title,
      description,
      input,
      role,
      writes,
      scope: writes ? 'write' : 'read',
      refusesGuests: true,
      run: (given, context) =>
        callExtension(this.id, { ...context, isForModel: true }, async (call) => {
          const data: unknown = JSON.parse(JSON.stringify((await own.run(given, call)) ?? {}));
          return data && typeof data === 'object' && !Array.isArray(data)
            ? (data as ToolData)
            : { result: data };
        }),
    };
    // A schema that cannot be listed would break the list of every tool.
    if (inputSchemaOf(tool).type !== 'object' || typeof description !== 'string')
      throw new Error(`The tool "${name}" needs a description, and z.object() as its input.`);
    return this.#add({ kind: 'tools', name, attach: () => this.#host.toolbox.add(tool) });
  }

  #addPrompt(own: McpPrompt): Disposable {
    const { name, title = name, description } = own;
    const attach = (): (() => void) =>
      this.#host.toolbox.addPrompt({
        name,
        title,
        description,
        needsTool: 'list_datasets',
        arguments: (own.arguments ?? []).map((one) => ({ required: false, ...one })),
        text: (given, context) =>
          callExtension(this.id, { ...context, isForModel: true }, (call) => own.text(given, call)),
      });
    return this.#add({ kind: 'prompts', name: requireName(name, 'prompt'), attach });
  }

  #addConnector(connector: Connector): Disposable {
    const { connectors, warehouses, db } = this.#host;
    const name = requireName(connector.type, 'connector');
    modelOf(connector);
    const attach = (): (() => void) => {
      const remove = connectors.add(connector);
      return () => {
        remove();
        // Their sessions run this version's code.
        const stored = db.selectFrom('connections').select('id').where('type', '=', name).execute();
        stored
          .then((rows) => rows.forEach(({ id }) => warehouses.retire(id)))
          .catch(() => undefined);
      };
    };
    return this.#add({ kind: 'connectors', name, attach });
  }
}
