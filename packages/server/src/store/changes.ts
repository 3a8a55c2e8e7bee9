import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';

/**
 * Follows writes to the metadata, so that whatever was worked out from it knows when it is stale.
 * Its events give the id of what this server saved.
 */
export class Changes extends EventEmitter<{ dataset: [number]; dashboard: [number] }> {
  /** Never the same twice, in any process. */
  stamp: string = randomUUID();

  note(): void {
    this.stamp = randomUUID();
  }
}
