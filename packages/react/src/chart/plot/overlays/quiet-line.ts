/** A line that takes no part in clicks, nor in choosing what the tooltip is about. */
export const QUIET_LINE = {
  type: 'line',
  silent: true,
  symbol: 'none',
  tooltip: { show: false },
  emphasis: { disabled: true },
};
