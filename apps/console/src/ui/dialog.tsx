import { useId, type ReactNode } from 'react';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A ref for a `<dialog>`. Closing it before it leaves gives the focus back to its opener. */
export function openAsModal(dialog: HTMLDialogElement): () => void {
  dialog.showModal();
  // A dynamic form draws its fields a moment after the dialog opens.
  const watcher = new MutationObserver(focusFirstField);
  function focusFirstField(): void {
    const field = dialog.querySelector<HTMLElement>('input:not([hidden]), textarea');
    field?.focus();
    if (field) watcher.disconnect();
  }
  watcher.observe(dialog, { childList: true, subtree: true });
  focusFirstField();
  return () => {
    watcher.disconnect();
    dialog.close();
  };
}

/** A modal that is open for as long as it is mounted. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const titleId = useId();
  return (
    // Strict Mode closes it and opens it again, which is not the user closing it.
    <dialog
      ref={openAsModal}
      className="card"
      aria-labelledby={titleId}
      onClose={({ currentTarget }) => currentTarget.open || onClose()}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}
