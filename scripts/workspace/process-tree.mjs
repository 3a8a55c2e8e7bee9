import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const GRACE_MS = 5000;

/**
 * The parent of each running process. Slim Linux images have no `ps`, and macOS has no /proc.
 * @returns {Map<number, number>}
 */
function readParents() {
  /** @type {Map<number, number>} */
  const parents = new Map();
  if (!existsSync('/proc/self/stat')) {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm='], { encoding: 'utf8' });
    for (const line of table.trim().split('\n')) {
      const [pid, parent, state, program] = line.trim().split(/\s+/);
      if (!state?.startsWith('Z') && program !== 'ps') parents.set(Number(pid), Number(parent));
    }
    return parents;
  }
  for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
      const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      if (state !== 'Z') parents.set(Number(pid), Number(parent));
    } catch {
      // It ended while we were reading.
    }
  }
  return parents;
}

/**
 * Those of `pids` that still run, and all that they started.
 * @param {Iterable<number>} pids
 * @returns {Set<number>}
 */
export function runningTree(pids) {
  const parents = readParents();
  const tree = new Set([...pids].filter((pid) => parents.has(pid)));
  for (const member of tree) {
    for (const [pid, parent] of parents) if (parent === member) tree.add(pid);
  }
  return tree;
}

/**
 * Asks every descendant of this process to stop, and kills those that have not within the grace
 * period. Build tools do not pass signals on to their workers, so each is told directly.
 * @returns {Promise<void>}
 */
export async function stopDescendants() {
  const deadline = Date.now() + GRACE_MS;
  /** @type {Set<number>} */
  let asked = new Set();
  for (;;) {
    const running = runningTree([process.pid, ...asked]);
    running.delete(process.pid);
    if (running.size === 0) return;
    const late = Date.now() > deadline;
    for (const pid of running) {
      try {
        if (late || !asked.has(pid)) process.kill(pid, late ? 'SIGKILL' : 'SIGTERM');
      } catch {
        running.delete(pid);
      }
    }
    if (late) return;
    asked = running;
    await sleep(25);
  }
}
