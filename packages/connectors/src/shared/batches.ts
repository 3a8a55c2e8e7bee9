/** How many rows a stream holds at once. */
export const BATCH_ROWS = 2048;
