import { useState, type ReactNode } from 'react';
import { Dialog } from './dialog.tsx';
import { Icon, type IconName } from './icon.tsx';
import { SchemaForm, type SchemaFormProps } from './schema-form.tsx';

interface FormButtonProps<Values> extends Omit<SchemaFormProps<Values>, 'onCancel'> {
  /** Names the button and its dialog. */
  label: string;
  icon: IconName;
  look?: 'primary' | 'icon';
  hint?: string;
}

/** A button that opens a form in a dialog, which closes once it has saved. */
export function FormButton<Values>({
  label,
  icon,
  look,
  hint,
  ...form
}: FormButtonProps<Values>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const isIcon = look === 'icon';
  return (
    <>
      <button
        type="button"
        className={`button ${isIcon ? 'quiet square' : (look ?? '')}`}
        aria-label={label}
        title={isIcon ? label : undefined}
        onClick={() => setOpen(true)}
      >
        <Icon name={icon} />
        {!isIcon && label}
      </button>
      {isOpen && (
        <Dialog title={label} onClose={close}>
          {hint && <p className="muted">{hint}</p>}
          <SchemaForm<Values>
            {...form}
            onSave={(values) => form.onSave(values).then(close)}
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
