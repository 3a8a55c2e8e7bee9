import type { TestPostgres } from '@porthole/test-support/postgres';

export const SECRET_KEY = 'a shared key of more than thirty-two characters';

let databases = 0;

/** A new, empty database's address. */
export async function newDatabase({ sql, host, port, username, password }: TestPostgres) {
  const name = `metadata_${databases++}`;
  await sql(`CREATE DATABASE ${name}`);
  return `postgres://${username}:${encodeURIComponent(password)}@${host}:${port}/${name}`;
}
