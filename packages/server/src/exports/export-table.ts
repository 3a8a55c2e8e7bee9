import type { Frame } from '@porthole/query';

/** One query's rows, on their way to a file. */
export interface ExportTable {
  headerOf(label: string): string;
  /** At least one, perhaps empty. */
  batches(signal: AbortSignal): AsyncIterable<Frame>;
}

/** Rows are written in pieces of about this many characters, however large their batch. */
export const PIECE_LENGTH = 32_768;
