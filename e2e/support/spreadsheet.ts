import { readSheet as read } from 'read-excel-file/node';

/** The first sheet's cells, as text. */
export async function readSheet(file: string | Buffer) {
  return (await read(file)).map((row) => row.map(String));
}
