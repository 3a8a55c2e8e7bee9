/** State that a view subscribes to, shaped for `useSyncExternalStore`. */
export class Observer<State> {
  readonly #listeners = new Set<() => void>();
  #state: State;
  #task: AbortController | undefined;

  constructor(initial: State) {
    this.#state = initial;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly snapshot = (): State => this.#state;

  /** Abandons the work under way. */
  cancel(): void {
    this.#task?.abort();
  }

  /** Starts work that makes any earlier work stale. */
  protected begin(): AbortSignal {
    this.cancel();
    this.#task = new AbortController();
    return this.#task.signal;
  }

  protected update(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }
}
