import { Lexer, type Token, type Tokens } from 'marked';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';

const TAGS: Record<string, string> = {
  paragraph: 'p',
  strong: 'strong',
  em: 'em',
  del: 'del',
  blockquote: 'blockquote',
  list_item: 'li',
};

function cells(tag: 'th' | 'td', row: Tokens.TableCell[]): ReactElement {
  return createElement(
    'tr',
    null,
    ...row.map((cell) => createElement(tag, null, draw(cell.tokens))),
  );
}

/** Elements are built from tokens, so HTML in the text stays text, and nothing is fetched. */
function drawToken(token: Token): ReactNode {
  const { tokens, text, raw } = token as Tokens.Text;
  const inner = tokens ? draw(tokens) : text;
  switch (token.type) {
    case 'heading':
      // The dashboard's own title is the level above.
      return createElement((token as Tokens.Heading).depth <= 2 ? 'h3' : 'h4', null, inner);
    case 'list': {
      const { ordered, start, items } = token as Tokens.List;
      return createElement(ordered ? 'ol' : 'ul', ordered ? { start } : null, draw(items));
    }
    case 'link': {
      const { href } = token as Tokens.Link;
      if (!/^(https?:|mailto:|\/(?![/\\])|#)/i.test(href)) return inner;
      return (
        <a href={href} target="_blank" rel="noopener noreferrer">
          {inner}
        </a>
      );
    }
    case 'table': {
      const { header, rows } = token as Tokens.Table;
      return createElement(
        'table',
        null,
        createElement('tbody', null, cells('th', header), ...rows.map((row) => cells('td', row))),
      );
    }
    case 'code':
      return <pre>{text}</pre>;
    case 'codespan':
      return <code>{text}</code>;
    case 'br':
    case 'hr':
      return createElement(token.type);
    case 'html':
      return raw;
    default:
      return TAGS[token.type] ? createElement(TAGS[token.type] as string, null, inner) : inner;
  }
}

function draw(tokens: Token[]): ReactElement {
  return createElement(Fragment, null, ...tokens.map(drawToken));
}

export function Markdown({ text }: { text: string }): ReactElement {
  try {
    return draw(Lexer.lex(text, { gfm: true, breaks: true }));
  } catch {
    // Nested too deeply to read.
    return <p>{text}</p>;
  }
}
