/** Four bar charts of flights and their total delay. A click on one filters the other three. */
export const CHARTS = {
  origin: 'origin',
  hour: 'CAST(HOUR("date") AS INTEGER)',
  delay_bin: 'CAST(FLOOR(delay / 10) * 10 AS INTEGER)',
  distance_bin: 'CAST(FLOOR(distance / 100) * 100 AS INTEGER)',
};
export type Chart = keyof typeof CHARTS;
export const NAMES = Object.keys(CHARTS) as Chart[];

/** The rows of each chart but the clicked one: its column, `count` and `minutes`. */
export type Update = Record<string, Record<string, unknown>[]>;

export interface Contender extends AsyncDisposable {
  /** Selects these bars in place of whatever was selected. */
  click(chart: Chart, values: unknown[]): Promise<{ ms: number; update: Update }>;
}
