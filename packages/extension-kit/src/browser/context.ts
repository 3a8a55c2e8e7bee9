import type { Disposable, ServerStorage, Store, User, UserStore } from '../common.ts';
import type { ChartProps, Component, FieldProps, Target } from './contributions.ts';
import type { SqlEditor, SqlEditorEvent } from './sql-editor.ts';

/** Gives the JSON answer. A refusal rejects with an error that has `message`, `status` and `code`. */
export type Request = <Answer = unknown>(
  method: 'GET' | 'POST' | 'PUT' | 'DELETE',
  path: string,
  options?: {
    query?: Record<string, string | number | boolean | undefined>;
    body?: unknown;
    signal?: AbortSignal;
  },
) => Promise<Answer>;

/**
 * What `activate` gets in a page. Views, chart types and form renderers must be declared in
 * extension.json. All that is registered ends when the extension does.
 */
export interface ExtensionContext {
  /** `publisher.name`. */
  readonly id: string;
  readonly user: User;
  /** Disposed after `deactivate`. */
  readonly subscriptions: Disposable[];
  readonly views: {
    register(id: string, view: Component<Target & { locale?: string }>): Disposable;
  };
  readonly commands: {
    register(command: string, run: (target: Target, ...values: never[]) => unknown): Disposable;
    /** Activates the command's extension first, and gives what the command returns. */
    execute(command: string, target?: Target, ...values: unknown[]): Promise<unknown>;
  };
  readonly chartTypes: { register(name: string, view: Component<ChartProps>): Disposable };
  readonly formRenderers: { register(format: string, view: Component<FieldProps>): Disposable };
  /** Tells of what happens in any SQL editor of the page. */
  onSqlEditorEvent(listener: (event: SqlEditorEvent, editor: SqlEditor) => unknown): Disposable;
  /** Sets a key that `when` clauses can read. */
  setContext(key: string, value: string | number | boolean | undefined): void;
  notify(message: string, tone?: 'info' | 'success' | 'warning' | 'error'): void;
  /** Calls one of the extension's own routes, such as `/forecast`, as the user. */
  readonly request: Request;
  /** Calls Porthole's API, such as `/v1/dataset`, as the user. */
  readonly requestPorthole: Request;
  readonly storage: ServerStorage & { local: UserStore<Store>; session: UserStore<Store> };
}
