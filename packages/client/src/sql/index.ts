export type { DatabaseState, OpenOptions } from './database-observer.ts';
export * from './result-chart.ts';
export type { SqlDefaults, SqlTransport } from './sql-api.ts';
export * from './sql-editor-observer.ts';
export * from './sql-editor-state.ts';
