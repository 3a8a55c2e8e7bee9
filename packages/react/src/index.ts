export type { ChartData, ChartDefinition, ChartOptions, ChartSource } from '@porthole/client';
export type { QueryFilter, QueryObject, QueryResult } from '@porthole/protocol';
export * from './forms.ts';
export * from './widgets.ts';
