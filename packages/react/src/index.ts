export type {
  ChartData,
  ChartDefinition,
  ChartOptions,
  ChartSource,
  ChartViewState,
} from '@porthole/client';
export type { QueryFilter, QueryObject, QueryResult } from '@porthole/protocol';
export {
  ConnectionForm,
  DynamicForm,
  PortholeError,
  RuntimeForm,
  useConnectionForm,
  useDynamicForm,
  useRuntimeForm,
  type Connection,
  type ConnectionDraft,
  type ConnectionFormProps,
  type ConnectorSummary,
  type DynamicFormProps,
  type FieldIssue,
  type FormChange,
  type FormField,
  type FormRenderer,
  type FormSchema,
  type FormStrings,
  type FormValues,
  type LoadSchema,
  type LoadSchemaOptions,
  type PortholeProviderProps,
  type RuntimeFormProps,
  type Theme,
  type UseConnectionFormResult,
  type UseDynamicFormOptions,
  type UseDynamicFormResult,
} from './forms.ts';
export * from './widgets.ts';
export type { DashboardData, DashboardState } from '@porthole/client';
export type { SavedChart, SavedDashboard } from '@porthole/protocol';
export * from './dashboards.ts';
export * from './explorers.ts';
export type { AskTurn, SqlPage } from '@porthole/client';
export * from './sql-editors.ts';
export * from './questions.ts';
