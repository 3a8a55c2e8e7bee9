import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from 'react';

/** A text, or a function that builds one from its arguments. */
type Message = string | ((...values: never[]) => string);

export type StringTable = Record<string, Message>;

/** Replacements for some of the texts of one or more tables. */
export type StringOverrides = Partial<StringTable>;

const NONE: StringOverrides = {};

const StringsContext = createContext(NONE);

function overlay(base: StringOverrides, overrides: StringOverrides): StringOverrides {
  const given = Object.entries(overrides).filter(([, message]) => message !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}

/** Lays `strings` over those of the scopes above. */
export function StringsScope(props: {
  strings?: StringOverrides | undefined;
  children?: ReactNode;
}): ReactElement {
  const { strings, children } = props;
  const inherited = useContext(StringsContext);
  const merged = useMemo(
    () => (strings ? overlay(inherited, strings) : inherited),
    [inherited, strings],
  );
  return <StringsContext.Provider value={merged}>{children}</StringsContext.Provider>;
}

/** A feature's English texts, under the overrides in scope. */
export function useStrings<Table extends StringTable>(defaults: Table): Table {
  const overrides = useContext(StringsContext);
  return useMemo(() => {
    if (overrides === NONE) return defaults;
    const table: StringTable = { ...defaults };
    for (const [key, fallback] of Object.entries(defaults)) {
      const message = overrides[key];
      if (message === undefined) continue;
      // Translation files hold plain text, even for a message that takes arguments.
      const needsCall = typeof fallback === 'function' && typeof message === 'string';
      table[key] = needsCall ? (): string => message : message;
    }
    return table as Table;
  }, [defaults, overrides]);
}
