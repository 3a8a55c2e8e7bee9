interface Turn {
  key: string | undefined;
  ready: Promise<void>;
  running: Set<Promise<unknown>>;
}

/** Lets work with the same key run side by side, and makes work with another key wait for it. */
export class Turns {
  #last: Turn | undefined;

  /** `prepare` runs alone, whenever the key changes, and again after it has failed. */
  run<Result>(
    key: string,
    prepare: () => Promise<void>,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const turn = this.#last?.key === key ? this.#last : this.#next(key, prepare);
    const result = turn.ready.then(work);
    const forget = (): boolean => turn.running.delete(result);
    turn.running.add(result);
    result.then(forget, forget);
    return result;
  }

  #next(key: string, prepare: () => Promise<void>): Turn {
    const before = this.#last?.running ?? new Set<Promise<unknown>>();
    const ready = Promise.allSettled(before).then(prepare);
    const turn: Turn = { key, ready, running: new Set() };
    ready.catch(() => {
      turn.key = undefined;
    });
    this.#last = turn;
    return turn;
  }
}
