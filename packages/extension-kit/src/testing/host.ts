import type { Connector } from '@porthole/connectors';
import { extensionIdOf, readManifest } from '@porthole/protocol';
import type { ExtensionContext, Request as Send } from '../browser/context.ts';
import type { ServerStorage, User } from '../common.ts';
import type { Call, Data, McpPrompt, McpTool, Route, ServerContext } from '../server/api.ts';
import { find, register, start, type ExtensionModule } from './lifetime.ts';
import { openPage, type TestPage } from './page.ts';
import { answer, requireRole } from './routes.ts';
import { storageOf, type Memory } from './storage.ts';

export interface TestHostOptions {
  /** What extension.json holds. */
  manifest: unknown;
  server?: ExtensionModule<ServerContext>;
  browser?: ExtensionModule<ExtensionContext>;
  /** The answers of `call.data` and of the editor. They need only the fields that the code reads. */
  data?: { [Name in keyof Data]?: (...given: [...Parameters<Data[Name]>, User]) => unknown };
  /** The answers of `context.requestPorthole`. */
  porthole?: (
    request: { method: string; path: string } & Parameters<Send>[2],
    user: User,
  ) => unknown;
}

export interface TestUser {
  storage: ServerStorage;
  /** Calls one of the extension's routes. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** The same, with JSON both ways. A refusal rejects. */
  request: Send;
  callTool(name: string, input?: object): Promise<object>;
  getPrompt(name: string, given?: Record<string, string>): Promise<string>;
  openPage(): Promise<TestPage>;
}

export interface TestHost {
  /** By default an admin of the operator. */
  as(user?: Partial<User>): TestUser;
  /** By method and path, such as `GET /notes/:id`. */
  routes: ReadonlyMap<string, Route>;
  tools: ReadonlyMap<string, McpTool>;
  prompts: ReadonlyMap<string, McpPrompt>;
  connectors: ReadonlyMap<string, Connector>;
  logs: { message: string; fields?: Record<string, unknown> }[];
  /** Closes the pages and deactivates the server module. */
  stop(): Promise<void>;
}

function missing(option: string): never {
  throw new Error(`The test needs "${option}". Give it to createTestHost.`);
}

function dataOf(answers: TestHostOptions['data'] = {}, user: User): Data {
  const methods = (['dataset', 'chartData', 'sql', 'tables', 'quote'] as const).map((name) => {
    const reply = answers[name] as ((...given: unknown[]) => unknown) | undefined;
    return [
      name,
      async (...given: unknown[]) => (reply ?? missing(`data.${name}`))(...given, user),
    ];
  });
  return Object.fromEntries(methods) as Data;
}

function sender(fetch: TestUser['fetch']): Send {
  return async <Answer>(...[method, path, options = {}]: Parameters<Send>) => {
    const { query = {}, body, signal } = options;
    const search = new URLSearchParams();
    for (const [key, value] of Object.entries(query))
      if (value !== undefined) search.set(key, String(value));
    const headers = { 'content-type': 'application/json' };
    const init = { method, headers, signal, body: JSON.stringify(body) };
    const response = await fetch(search.size > 0 ? `${path}?${search}` : path, init);
    const json = JSON.parse((await response.text()) || 'null') as { message?: string } | null;
    if (response.ok) return json as Answer;
    throw Object.assign(new Error(json?.message), { status: response.status });
  };
}

/** Runs an extension with no Porthole: storage is in memory, and the test gives the data. */
export async function createTestHost(options: TestHostOptions): Promise<TestHost> {
  const manifest = readManifest(JSON.stringify(options.manifest), 'extension.json');
  const memory: Memory = new Map();
  const pages: TestPage[] = [];
  const logs: TestHost['logs'] = [];
  const routes = new Map<string, Route>();
  const tools = new Map<string, McpTool>();
  const prompts = new Map<string, McpPrompt>();
  const connectors = new Map<string, Connector>();
  const context: ServerContext = {
    id: extensionIdOf(manifest),
    subscriptions: [],
    log: (message, fields) => void logs.push({ message, fields }),
    addRoute: (route) => register(routes, `${route.method} ${route.path}`, route),
    addTool: (tool) => register<McpTool>(tools, tool.name, tool),
    addPrompt: (prompt) => register(prompts, prompt.name, prompt),
    addConnector: (connector) => register(connectors, connector.type, connector),
  };
  const stopServer = await start(options.server, context, [routes, tools, prompts, connectors]);

  function as(given: Partial<User> = {}): TestUser {
    const roles: User['roles'] = given.kind === 'guest' ? [] : ['admin'];
    const user: User = { id: 'tester', kind: 'user', tenantId: null, roles, ...given };
    const { ephemeral, persistent } = storageOf(memory, user, new Map());
    const storage = { ephemeral, persistent };
    const data = dataOf(options.data, user);
    const call: Call = { user, storage, data, signal: new AbortController().signal };

    const fetch: TestUser['fetch'] = (path, init) => {
      const base = `http://localhost/api/v1/extensions/${manifest.publisher}/${manifest.name}/api`;
      const request = new Request(base + path, init);
      const { signal } = request;
      return answer(routes.values(), request, path.replace(/\?.*/, ''), { ...call, signal });
    };
    const request = sender(fetch);
    const requestPorthole: Send = async (method, path, rest) =>
      (options.porthole ?? missing('porthole'))({ method, path, ...rest }, user) as never;

    return {
      storage,
      fetch,
      request,
      async callTool(name, input = {}) {
        const tool = find(tools, name);
        requireRole(user, tool.role);
        return JSON.parse(JSON.stringify(await tool.run(tool.input.parse(input), call))) as object;
      },
      async getPrompt(name, values = {}) {
        const prompt = find(prompts, name);
        const absent = prompt.arguments?.find((one) => one.required && !(one.name in values));
        if (absent) throw new Error(`${absent.name}: Required`);
        return prompt.text(values, call);
      },
      async openPage() {
        const own = { user, request, requestPorthole, storage: storageOf(memory, user, new Map()) };
        const page = await openPage(manifest, options.browser ?? missing('browser'), own, data.sql);
        pages.push(page);
        return page;
      },
    };
  }

  async function stop(): Promise<void> {
    for (const page of pages) await page.close();
    await stopServer();
  }
  return { as, routes, tools, prompts, connectors, logs, stop };
}
