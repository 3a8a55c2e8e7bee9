import type { ReactElement, ReactNode } from 'react';
import { AlertIcon, CheckCircleIcon, InfoIcon } from './icons.tsx';

interface NoticeProps {
  tone?: 'info' | 'success' | 'warning' | 'error';
  title?: string;
  /** A button at the end, such as Retry. */
  action?: ReactNode;
  id?: string;
  children?: ReactNode;
}

const icons = { info: InfoIcon, success: CheckCircleIcon, warning: AlertIcon, error: AlertIcon };

/** A message that screen readers announce. */
export function Notice({ tone = 'info', title, action, id, children }: NoticeProps): ReactElement {
  const ToneIcon = icons[tone];
  return (
    <div
      id={id}
      className="ph-notice"
      data-tone={tone}
      role={tone === 'error' ? 'alert' : 'status'}
    >
      <ToneIcon />
      <div className="ph-notice-body">
        {title && <p className="ph-notice-title">{title}</p>}
        {children}
      </div>
      {action}
    </div>
  );
}
