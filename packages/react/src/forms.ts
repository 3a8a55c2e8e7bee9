export { PortholeError } from '@porthole/client';
export type {
  Connection,
  ConnectorSummary,
  FieldIssue,
  FormSchema,
  FormValues,
} from '@porthole/protocol';
export { PortholeProvider, type PortholeProviderProps } from './provider/porthole-provider.tsx';
export type { Theme } from './theme/theme.ts';
