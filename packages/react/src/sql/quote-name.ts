const RESERVED =
  /^(all|and|as|by|case|check|column|default|desc|end|from|group|in|is|join|key|limit|not|null|on|or|order|select|table|to|union|user|when|where|with)$/i;

/** Quotes a name unless a warehouse of this type would read it as it stands. */
export function quoteName(name: string, type: string | undefined): string {
  const plain = type === 'snowflake' ? /^[A-Z_][A-Z\d_]*$/ : /^[a-z_][a-z\d_]*$/;
  if (plain.test(name) && !RESERVED.test(name)) return name;
  const quote = type === 'mysql' ? '`' : '"';
  return quote + name.replaceAll(quote, quote + quote) + quote;
}
