// Times here are wall clock milliseconds: what a zone's clocks show, read as if it were UTC.
export { addTime, type TimeShift } from './calendar.ts';
export { joinOffsets } from './join-offsets.ts';
export { parseTimeShift, resolveOffset } from './shifts.ts';
export { resolveTimeRange, type TimeRange } from './time-range.ts';
export { instantOf, wallClockOf, zoneOffsets, type ZoneOffset } from './zones.ts';
