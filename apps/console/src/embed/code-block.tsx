import { useRef, useState, type ReactNode } from 'react';
import { Icon } from '../ui/icon.tsx';

/** Comments, strings and keywords: enough to colour our own snippets. */
const TOKEN =
  /(\/\/ .*|<!--.*-->|'[^'\n]*'|"(?:\\.|[^"\\\n])*"|`[^`]*`|\b(?:async|await|const|export|from|function|if|import|let|new|return|throw)\b)/;

function highlight(code: string): ReactNode[] {
  return code.split(TOKEN).map((text, index) => {
    if (index % 2 === 0) return text;
    const kind = /^[/<]/.test(text) ? 'comment' : /^\w/.test(text) ? 'keyword' : 'string';
    return (
      <span key={index} className={`code-${kind}`}>
        {text}
      </span>
    );
  });
}

interface CodeBlockProps {
  title: string;
  hint: string;
  code: string;
}

export function CodeBlock({ title, hint, code }: CodeBlockProps): ReactNode {
  const block = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState<{ code: string; copied: boolean }>();
  const copied = outcome?.code === code ? outcome.copied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome({ code, copied: true });
    } catch {
      // Pages served over plain HTTP have no clipboard.
      if (block.current) getSelection()?.selectAllChildren(block.current);
      setOutcome({ code, copied: false });
    }
  }

  return (
    <div className="card code-block">
      <div className="code-bar">
        <h3>{title}</h3>
        <span className="muted">{hint}</span>
        <button
          type="button"
          className="button quiet"
          aria-live="polite"
          onClick={() => void copy()}
          onBlur={() => setOutcome(undefined)}
        >
          <Icon name={copied ? 'check' : 'copy'} />
          {copied === undefined ? 'Copy' : copied ? 'Copied' : 'Selected: now copy'}
          <span className="visually-hidden"> {title}</span>
        </button>
      </div>
      <pre ref={block} tabIndex={0} role="region" aria-label={title}>
        <code>{highlight(code)}</code>
      </pre>
    </div>
  );
}
