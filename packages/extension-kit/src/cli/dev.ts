import { existsSync, readdirSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { build } from './build.ts';
import { readProject } from './project.ts';

const NOT_SOURCE = /^(node_modules|dist|\..*|.*\.(supx|log))$/;
/** Editors save in several steps. */
const SETTLE_MS = 50;

/** Not a recursive watch, which would take in all of `node_modules`. */
function watchSources(folder: string, onChange: () => void, watchers: FSWatcher[]): void {
  const watcher = watch(folder, (_event, name) => NOT_SOURCE.test(name ?? '') || onChange());
  watchers.push(watcher.on('error', onChange));
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && !NOT_SOURCE.test(entry.name))
      watchSources(join(folder, entry.name), onChange, watchers);
  }
}

/** Builds now and after each change, one build at a time. A failure does not end it. */
export async function dev(folder: string, onBuilt: (error?: unknown) => void): Promise<void> {
  // The wrong folder is not something that an edit will mend.
  if (!existsSync(join(folder, 'extension.json'))) readProject(folder);
  const watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  async function rebuild(): Promise<void> {
    const old = watchers.splice(0);
    try {
      watchSources(folder, schedule, watchers);
      await build(folder);
      onBuilt();
    } catch (error) {
      onBuilt(error);
    }
    for (const watcher of old) watcher.close();
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (latest = latest.then(rebuild)), SETTLE_MS);
  }

  let latest = rebuild();
  await latest;
}
