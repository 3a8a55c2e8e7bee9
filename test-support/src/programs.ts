import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs in `folders`, or else on the PATH. */
export function findProgram(names: string[], folders: string[] = []): string | undefined {
  const places = [...folders, ...(process.env.PATH ?? '').split(delimiter)];
  return names.flatMap((name) => places.map((place) => join(place, name))).find(existsSync);
}
