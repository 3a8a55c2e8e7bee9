import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatFigures, verdictOf, type Benchmark } from './harness/figures.ts';
import { installPeers } from './harness/peers.ts';

const entryOf = (name: string): string => join(import.meta.dirname, name, 'benchmark.ts');
const known = readdirSync(import.meta.dirname).filter((name) => existsSync(entryOf(name)));
const asked = process.argv.slice(2);

const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : known) {
  const peers = installPeers(join(import.meta.dirname, name));
  console.log(`\n${name}${peers.length > 0 ? `, beside ${peers.join(', ')}` : ''}`);
  const entry = (await import(pathToFileURL(entryOf(name)).href)) as { default: Benchmark };
  for await (const { title, figures } of entry.default()) {
    console.log(`\n${formatFigures(title, figures)}`);
    if (figures.some((figure) => verdictOf(figure) === 'MISSED')) process.exitCode = 1;
  }
}
