export type { Theme } from '../theme/theme.ts';
export { Button } from './button.tsx';
export { classNames } from './class-names.ts';
export * from './icons.tsx';
export { Notice } from './notice.tsx';
export { RetryNotice } from './retry-notice.tsx';
export { Spinner } from './spinner.tsx';
export { WidgetRoot } from './widget-root.tsx';
