import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button, UploadIcon } from '../../ui/index.ts';
import type { FieldScope } from '../context.ts';
import { ErrorText } from '../field-frame.tsx';

const MAX_KILOBYTES = 512;

/** UTF-8, or the UTF-16 that Windows tools write. Undefined for anything else, such as DER. */
function decode(bytes: Uint8Array): string | undefined {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const isText = text.trim() !== '' && !text.includes('\0') && !text.includes('\ufffd');
  return isText ? text.replaceAll('\r\n', '\n') : undefined;
}

interface FileReading {
  read: (file: File) => void;
  /** The text was edited, so what was said about the file no longer holds. */
  forget: () => void;
  note: ReactNode;
}

/** Reads a file into the field. A refused file leaves the field's text as it was. */
export function useFileReading({ form, field, strings }: FieldScope): FileReading {
  const [note, setNote] = useState<ReactNode>();
  const wanted = useRef<File>(undefined);
  // A key that arrives after the sign-in method was switched must not enter the data.
  useEffect(() => () => void (wanted.current = undefined), []);

  async function read(file: File): Promise<void> {
    const refuse = (message: string): void => setNote(<ErrorText>{message}</ErrorText>);
    wanted.current = file;
    if (file.size > MAX_KILOBYTES * 1024)
      return refuse(strings['form.fileTooLarge'](file.name, MAX_KILOBYTES));
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (wanted.current !== file) return;
    if (!bytes) return refuse(strings['form.fileUnreadable'](file.name));
    const text = decode(new Uint8Array(bytes));
    if (text === undefined) return refuse(strings['form.fileNotText'](file.name));
    form.setValue(field.path, text);
    setNote(
      <p className="ph-hint" role="status">
        {strings['form.fileRead'](file.name)}
      </p>,
    );
  }

  return { read: (file) => void read(file), forget: () => setNote(undefined), note };
}

export function FilePicker(props: {
  scope: FieldScope;
  onFile: (file: File) => void;
}): ReactElement {
  const { id, strings, disabled } = props.scope;
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        variant="link"
        size="small"
        disabled={disabled}
        aria-describedby={`${id}-label`}
        onClick={() => input.current?.click()}
      >
        <UploadIcon />
        {strings['form.chooseFile']}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) props.onFile(file);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
