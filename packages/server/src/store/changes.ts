import { randomUUID } from 'node:crypto';

/** Follows writes to the metadata, so that whatever was worked out from it knows when it is stale. */
export class Changes {
  /** Never the same twice, in any process. */
  stamp: string = randomUUID();

  note(): void {
    this.stamp = randomUUID();
  }
}
