import type { Target } from '@porthole/extension-kit';

export type ContextKeys = Map<string, unknown>;

const TOKEN = /&&|\|\||[!=]==?|'[^']*'|"[^"]*"|[\w.-]+|\S/g;
const WORD = /^[\w.-]+$/;

/** Reads keys, `!`, `&&`, `||`, parentheses, and `==` or `!=` with a value. It runs no code. */
export function evaluateWhen(clause: string, keys: ContextKeys): boolean {
  const tokens: string[] = clause.match(TOKEN) ?? [];
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());

  function refuse(found: string | undefined): never {
    throw new Error(`"${clause}" ${found ? `has an unexpected ${found}` : 'ends too soon'}.`);
  }

  function term(): boolean {
    if (take('!')) return !term();
    if (take('(')) {
      const inner = either();
      return take(')') ? inner : refuse(tokens[0]);
    }
    const key = tokens.shift() ?? '';
    if (!WORD.test(key)) refuse(key);
    if (!/^[!=]=/.test(tokens[0] ?? '')) return key === 'true' || Boolean(keys.get(key));
    const [operator = '', value = ''] = tokens.splice(0, 2);
    if (!WORD.test(value) && !/^['"].*['"]$/s.test(value)) refuse(value);
    const isEqual = String(keys.get(key)) === value.replaceAll(/^['"]|['"]$/g, '');
    return isEqual === operator.startsWith('=');
  }

  function both(): boolean {
    let holds = term();
    while (take('&&')) holds = term() && holds;
    return holds;
  }

  function either(): boolean {
    let holds = both();
    while (take('||')) holds = both() || holds;
    return holds;
  }

  const holds = either();
  return tokens.length > 0 ? refuse(tokens[0]) : holds;
}

/** The keys that a widget gives. */
export function keysOf({ editor, chart, dashboard, explorer }: Target): [string, unknown][] {
  const state = editor?.getState();
  return Object.entries({
    sqlEditor: Boolean(state),
    'sqlEditor.hasText': Boolean(state?.sql.trim()),
    'sqlEditor.hasSelection': state?.selection.from !== state?.selection.to,
    'sqlEditor.hasResult': Boolean(state?.result),
    'sqlEditor.isRunning': Boolean(state?.isRunning),
    'sqlEditor.connectionType': state?.connection?.type,
    chart: Boolean(chart),
    'chart.type': chart?.type,
    'chart.isSaved': chart?.id !== undefined,
    dashboard: Boolean(dashboard),
    'dashboard.id': dashboard?.id,
    explorer: Boolean(explorer),
    'explorer.type': explorer?.type,
  });
}
