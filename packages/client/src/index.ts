export * from './chart/chart-observer.ts';
export type { ChartOptions } from './chart/chart-options.ts';
export { planSavedChart, type ChartDefinition } from './chart/chart-plan.ts';
export * from './chart/download-chart.ts';
export type { ChartData, ChartSource } from './chart/load-chart.ts';
export * from './chart/prefetch-chart.ts';
export * from './chart/query-parts.ts';
export * from './chart/type-queries.ts';
export * from './porthole-client.ts';
export { loadConfigurationSchema, loadRuntimeSchema } from './connection/connection-calls.ts';
export {
  ConnectionObserver,
  type ConnectionActivity,
  type ConnectionState,
} from './connection/connection-observer.ts';
export * from './form/index.ts';
export { valueKey } from './observer/value-key.ts';
export { PortholeError, toPortholeError } from './transport/porthole-error.ts';
export type { GetToken } from './transport/token-source.ts';
export { Transport, type Fetch } from './transport/transport.ts';
export * from './dashboard/dashboard-calls.ts';
export * from './dashboard/dashboard-observer.ts';
export * from './dashboard/dashboard-state.ts';
export * from './dashboard/edit-layout.ts';
export * from './dashboard/item-scope.ts';
export * from './explorer/index.ts';
export * from './sql/index.ts';
export * from './ask/ask-observer.ts';
