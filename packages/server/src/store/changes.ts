/** Counts writes to the metadata, so that whatever was worked out from it knows when it is stale. */
export class Changes {
  count = 0;

  note(): void {
    this.count += 1;
  }
}
