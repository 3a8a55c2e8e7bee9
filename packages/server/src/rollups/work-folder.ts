import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what killed servers left. In a container, the last server had this one's process id. */
export function sweepWorkFolders(dataDir: string): void {
  const parent = join(dataDir, 'rollups');
  const started = Date.now() - process.uptime() * 1000;
  for (const name of statSync(parent, { throwIfNoEntry: false }) ? readdirSync(parent) : []) {
    const path = join(parent, name);
    const pid = Number(/^(\d+)-/.exec(name)?.[1]);
    const isLeft =
      pid === process.pid
        ? (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < started
        : pid > 0 && !isRunning(pid);
    if (isLeft) rmSync(path, { recursive: true, force: true });
  }
}

/** For files on their way to or from the metadata database. */
export function createWorkFolder(dataDir: string): string {
  const parent = join(dataDir, 'rollups');
  mkdirSync(parent, { recursive: true, mode: 0o700 });
  return mkdtempSync(join(parent, `${process.pid}-`));
}
