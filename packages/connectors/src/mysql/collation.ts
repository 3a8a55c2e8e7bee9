// MySQL and MariaDB name their binary, unpadded collation differently.

export const MYSQL_COLLATION = 'utf8mb4_0900_bin';
export const MARIADB_COLLATION = 'utf8mb4_nopad_bin';

/** Each product reads only its own comment, so SQL that is shown to a user runs on both. */
export const EITHER_COLLATION = `/*M! ${MARIADB_COLLATION} */ /*!80017 ${MYSQL_COLLATION} */`;

const QUOTED_OR_COLLATION = new RegExp(
  String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\x60[^\x60]*\x60|${EITHER_COLLATION.replaceAll('*', '\\*')}`,
  'gs',
);

/**
 * The comments must not reach the server. In a CTE that it reads twice, MySQL loses the values of
 * the placeholders that follow one, and uses whatever its memory holds.
 */
export function withCollation(sql: string, collation: string): string {
  if (!sql.includes(EITHER_COLLATION)) return sql;
  return sql.replace(QUOTED_OR_COLLATION, (text) => (text === EITHER_COLLATION ? collation : text));
}
