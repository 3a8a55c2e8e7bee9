export * from './dialect.ts';
export * from './exact-number.ts';
export * from './frame.ts';
export * from './query-error.ts';
export * from './compile/compile-query.ts';
export type { Source, SourceColumn } from './compile/scope.ts';
export * from './labels.ts';
export * from './query-from-params.ts';
export * from './within-saved-query.ts';
