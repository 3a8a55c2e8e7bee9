/** How a chart looks. A saved chart keeps these in its `params`. A host's own types may add more. */
export interface ChartOptions {
  /** Piles series on top of one another. */
  stacked?: boolean;
  /** By default the legend shows when there are several series. */
  legend?: boolean;
  /** How metrics are written, such as `{ style: 'currency', currency: 'EUR' }`. Default: the dataset's formats. */
  numberFormat?: Intl.NumberFormatOptions;
  [option: string]: unknown;
}
