/** For `await using`. Node 22 has no AsyncDisposableStack. */
export class CleanUp implements AsyncDisposable {
  readonly #steps: (() => Promise<void>)[] = [];

  defer(step: () => Promise<void>): void {
    this.#steps.push(step);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.allSettled(this.#steps.map((step) => step()));
  }
}
