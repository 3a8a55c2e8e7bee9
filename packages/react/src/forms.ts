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
export type { FormChange, FormField, LoadSchema, LoadSchemaOptions } from '@porthole/client';
export * from './dynamic-form/index.ts';
// JSON Forms is bundled, so a host's renderers must take these from here, not from their own copy.
export {
  and,
  formatIs,
  or,
  rankWith,
  schemaMatches,
  scopeEndsWith,
  type ControlProps,
} from '@jsonforms/core';
export { withJsonFormsControlProps } from '@jsonforms/react';
export * from './connection/index.ts';
