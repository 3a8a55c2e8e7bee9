import { useId, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';
import { Button } from './button.tsx';
import { CloseIcon } from './icons.tsx';

const dialogStrings = { 'dialog.close': 'Close' };

interface DialogProps {
  title: string;
  size?: 'wide';
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open while it is mounted. */
export function Dialog({ title, size, onClose, children }: DialogProps): ReactElement {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  const strings = useStrings(dialogStrings);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing, not just removing, is what gives the focus back.
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={element}
      className="ph-dialog"
      data-size={size}
      aria-labelledby={id}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <div className="ph-dialog-head">
        <h2 id={id} className="ph-dialog-title">
          {title}
        </h2>
        <Button variant="ghost" size="small" aria-label={strings['dialog.close']} onClick={onClose}>
          <CloseIcon />
        </Button>
      </div>
      <div className="ph-dialog-body">{children}</div>
    </dialog>
  );
}
