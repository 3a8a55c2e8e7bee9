export {
  ChartObserver,
  type ChartData,
  type ChartSource,
  type ChartState,
  type PrepareChartType,
} from './chart/chart-observer.ts';
export type { ChartDefinition, ChartOptions } from './chart/chart-plan.ts';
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
