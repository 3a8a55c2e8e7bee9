import type { Connector } from '@porthole/connectors';
import type {
  CatalogTable,
  ChartDataRequest,
  Dataset,
  QueryResult,
  Role,
  SqlPlace,
  SqlRequest,
  SqlResult,
} from '@porthole/protocol';
import type { z } from 'zod';
import type { Disposable, ServerStorage, User } from '../common.ts';

/** The same services as the REST routes, under the caller's grants and row rules. */
export interface Data {
  dataset(id: number): Promise<Dataset>;
  chartData(request: ChartDataRequest): Promise<QueryResult[]>;
  sql(request: SqlRequest): Promise<SqlResult>;
  /** The tables that the caller may query. With `sql`, only those that it reads. */
  tables(place: SqlPlace & { sql?: string }): Promise<CatalogTable[]>;
  /** Quotes a name for that connection's SQL. */
  quote(place: SqlPlace, name: string): Promise<string>;
}

/** One request, tool call or prompt. */
export interface Call {
  user: User;
  data: Data;
  storage: ServerStorage;
  signal: AbortSignal;
}

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Such as `/notes/:id`, under `/v1/extensions/{publisher}/{name}/api`. */
  path: string;
  /** The least that it takes. Default `viewer`. `guest` lets guest tokens in too. */
  role?: Role | 'guest';
  /** Gives a `Response`, or a value to send as JSON. */
  handle(request: Request, call: Call & { params: Record<string, string> }): unknown;
}

export interface McpTool<Input extends z.ZodObject = z.ZodObject> {
  /** Letters, digits and `_`. Start it with a word of your own, since all tools share one list. */
  name: string;
  title?: string;
  description: string;
  input: Input;
  /** Default `viewer`. */
  role?: Role;
  /** It takes the `write` scope, and is never cached. */
  writes?: boolean;
  run(input: z.output<Input>, call: Call): object | Promise<object>;
}

export interface McpPrompt {
  name: string;
  title?: string;
  description: string;
  arguments?: { name: string; description: string; required?: boolean }[];
  text(given: Record<string, string | undefined>, call: Call): string | Promise<string>;
}

/** What a server module's `activate` gets. All that it adds is taken away when the extension stops. */
export interface ServerContext {
  /** `publisher.name`. */
  id: string;
  /** Disposed when the extension stops, after `deactivate`. */
  subscriptions: Disposable[];
  log(message: string, fields?: Record<string, unknown>): void;
  addRoute(route: Route): Disposable;
  addTool<Input extends z.ZodObject>(tool: McpTool<Input>): Disposable;
  addPrompt(prompt: McpPrompt): Disposable;
  addConnector(connector: Connector): Disposable;
}
