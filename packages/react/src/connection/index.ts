export {
  ConnectionForm,
  type ConnectionDraft,
  type ConnectionFormProps,
} from './connection-form.tsx';
export { RuntimeForm, type RuntimeFormProps } from './runtime-form.tsx';
export { useConnectionForm, type UseConnectionFormResult } from './use-connection-form.ts';
export { useRuntimeForm } from './use-runtime-form.ts';
