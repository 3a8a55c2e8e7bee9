/** Wall clock milliseconds from an ISO date or time. */
export const at = (text: string) => Date.parse(text.includes('T') ? `${text}Z` : text);

/** The shortest ISO text for a time; an open end is empty. */
export const show = (time: number | null) =>
  time === null ? '' : new Date(time).toISOString().replace(/(T00:00)?(:00)?\.000Z$|Z$/, '');
