export * from './dialect.ts';
export * from './exact-number.ts';
export * from './frame.ts';
export * from './query-error.ts';
