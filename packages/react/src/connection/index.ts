export {
  ConnectionForm,
  type ConnectionDraft,
  type ConnectionFormProps,
} from './connection-form.tsx';
export { RuntimeForm, type RuntimeFormProps } from './runtime-form.tsx';
export { useConnectionForm, type ConnectionFormState } from './use-connection-form.ts';
export { useRuntimeForm } from './use-runtime-form.ts';
