import { ApiError } from '../http/api-error.ts';

const MAX_ATTEMPTS = 20;

/** Someone else saved the object after this change had read it. */
export class Conflict extends ApiError {
  constructor(what: string) {
    super(409, 'conflict', `Someone else saved a newer version of this ${what}.`);
  }
}

/** For an update that names the version it read, since it would otherwise undo what was saved since. */
export function requireSaved({ numUpdatedRows }: { numUpdatedRows: bigint }, what: string): void {
  if (numUpdatedRows === 0n) throw new Conflict(what);
}

/** Runs a change that reads, checks and writes, from its start again whenever another came between. */
export async function onLatestVersion<Result>(change: () => Promise<Result>): Promise<Result> {
  for (let attempts = 1; ; attempts += 1) {
    try {
      return await change();
    } catch (error) {
      if (!(error instanceof Conflict) || attempts === MAX_ATTEMPTS) throw error;
    }
  }
}
