import type { SqlEditorObserver } from '@porthole/client';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { sqlStrings } from '../strings.ts';
import { useObservedEditor } from '../use-sql-editor.ts';

/** The text. A plain box serves until CodeMirror has arrived, and if it never does. */
export function CodeBox({ observer }: { observer: SqlEditorObserver }): ReactElement {
  const { sql } = useObservedEditor(observer);
  const { 'sql.text': label, 'sql.placeholder': placeholder } = useStrings(sqlStrings);
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const [isRich, setIsRich] = useState(false);

  useEffect(() => {
    let isCurrent = true;
    let unmount: (() => void) | undefined;
    import('./code-mirror.ts').then(
      ({ mountCodeMirror }) => {
        if (!isCurrent || !host.current) return;
        const hasFocus = plain.current?.matches(':focus') ?? false;
        unmount = mountCodeMirror(host.current, observer, { label, placeholder, hasFocus });
        setIsRich(true);
      },
      () => undefined,
    );
    return () => {
      isCurrent = false;
      unmount?.();
    };
  }, [observer, label, placeholder]);

  const report = ({ currentTarget: box }: { currentTarget: HTMLTextAreaElement }): void =>
    observer.setSql(box.value, { from: box.selectionStart, to: box.selectionEnd });
  return (
    <div className="ph-sql-code" dir="ltr">
      <div ref={host} className="ph-sql-code-host" />
      {!isRich && (
        <textarea
          ref={plain}
          className="ph-sql-plain"
          aria-label={label}
          placeholder={placeholder}
          spellCheck={false}
          value={sql}
          onChange={report}
          onSelect={report}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void observer.run();
          }}
        />
      )}
    </div>
  );
}
