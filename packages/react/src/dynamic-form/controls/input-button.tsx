import type { ReactElement, ReactNode } from 'react';
import { keepFocus } from '../typing.ts';

interface InputButtonProps {
  label: string;
  onClick: () => void;
  tabIndex?: number;
  disabled?: boolean;
  children: ReactNode;
}

/** An icon button. Its name is text, so that a search by label finds only the field itself. */
export function InputButton({ label, children, ...attributes }: InputButtonProps): ReactElement {
  return (
    <button type="button" className="ph-icon-button" onMouseDown={keepFocus} {...attributes}>
      {children}
      <span className="ph-visually-hidden">{label}</span>
    </button>
  );
}
