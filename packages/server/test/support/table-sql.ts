const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;
const standardText = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** The statements that make and fill a table, for warehouses that are loaded through SQL text. */
export function tableSql(
  schema: string,
  table: string,
  columns: { name: string; type: string }[],
  rows: (string | number | boolean | null)[][],
  { typeOf = (type: string) => type, text = standardText, engine = '', casts = false } = {},
) {
  const target = `${schema}.${quote(table)}`;
  const definitions = columns.map(({ name, type }) => `${quote(name)} ${typeOf(type)}`);
  const cell = (value, at: number) => {
    const literal = typeof value === 'string' ? text(value) : String(value);
    return casts ? `CAST(${literal} AS ${typeOf(columns[at].type)})` : literal;
  };
  const tuples = rows.map((row) => `(${row.map(cell).join(', ')})`);
  return [
    `CREATE TABLE ${target} (${definitions.join(', ')}) ${engine}`,
    ...(rows.length > 0 ? [`INSERT INTO ${target} VALUES ${tuples.join(', ')}`] : []),
  ];
}
