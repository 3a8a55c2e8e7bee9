import { useRef, useState, type ReactElement } from 'react';
import { useStrings } from '../strings/index.ts';
import { Button } from '../ui/index.ts';
import { askStrings } from './strings.ts';
import type { UseAskResult } from './use-ask.ts';

/** Where the question is typed. Enter sends it, and Shift+Enter breaks the line. */
export function Composer({ conversation }: { conversation: UseAskResult }): ReactElement {
  const strings = useStrings(askStrings);
  const box = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  const last = conversation.turns.at(-1);
  const isWaiting = last?.status === 'waiting';
  const canSend = Boolean(conversation.connection && text.trim()) && !isWaiting;
  const next = last?.answer?.kind === 'clarification' ? 'ask.reply' : 'ask.followUp';

  function send(): void {
    if (!canSend) return;
    void conversation.ask(text);
    setText('');
  }

  return (
    <div className="ph-ask-composer">
      <textarea
        ref={box}
        className="ph-input"
        dir="auto"
        rows={1}
        aria-label={strings['ask.question']}
        placeholder={strings[last?.answer ? next : 'ask.placeholder']}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          send();
        }}
      />
      <Button
        variant={isWaiting ? 'secondary' : 'primary'}
        disabled={!isWaiting && !canSend}
        onClick={() => {
          (isWaiting ? conversation.cancel : send)();
          box.current?.focus();
        }}
      >
        {strings[isWaiting ? 'sql.cancel' : 'ask.send']}
      </Button>
    </div>
  );
}
