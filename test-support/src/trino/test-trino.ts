export interface TestTrino {
  /** Signs in over plain HTTP, to the catalog `memory`. */
  configuration: Record<string, unknown>;
  /** Runs one statement with every right, and gives its rows. */
  sql(text: string): Promise<unknown[][]>;
  stop(): Promise<void>;
}
