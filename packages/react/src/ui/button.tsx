import type { ButtonHTMLAttributes, MouseEvent, ReactElement } from 'react';
import { classNames } from './class-names.ts';
import { Spinner } from './spinner.tsx';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  variant?: 'primary' | 'secondary' | 'ghost' | 'link';
  size?: 'medium' | 'small';
  /** Shows a spinner and ignores presses. Unlike `disabled`, it keeps the focus. */
  busy?: boolean;
}

function ignore(event: MouseEvent): void {
  event.preventDefault();
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'secondary', size, busy, className, children, onClick, ...attributes } = props;
  return (
    <button
      type="button"
      {...attributes}
      className={classNames('ph-button', className)}
      data-variant={variant}
      data-size={size}
      aria-disabled={busy || undefined}
      onClick={busy ? ignore : onClick}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}
