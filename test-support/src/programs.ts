import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';

/** The first of these programs in `folders`, or else on the PATH. */
export function findProgram(names: string[], folders: string[] = []): string | undefined {
  const places = [...folders, ...(process.env.PATH ?? '').split(delimiter)];
  return names.flatMap((name) => places.map((place) => join(place, name))).find(existsSync);
}

/** Why a suite is skipped, if its program is missing. In CI that is a failure instead. */
export function whyMissing(program: string | undefined, product: string): string | undefined {
  if (program) return undefined;
  const reason = `${product} is not installed`;
  if (process.env.CI) throw new Error(`${reason}, and CI must run its tests.`);
  console.warn(`Skipping tests: ${reason}.`);
  return reason;
}

export async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Repeats `attempt` until a starting server lets it succeed. */
export async function untilReady<Result>(attempt: () => Promise<Result>): Promise<Result> {
  const deadline = Date.now() + 60_000;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
