import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { extensionManifestSchema } from '@porthole/protocol';

interface InitOptions {
  folder?: string;
  publisher?: string;
  name?: string;
  kit?: string;
}

const KIT = dirname(createRequire(import.meta.url).resolve('@porthole/extension-kit/package.json'));
const TEMPLATE = join(KIT, 'template');

/** Why the manifest would refuse it. */
function faultOf(field: 'publisher' | 'name', value: string): string | undefined {
  if (field === 'publisher' && value === 'porthole') return 'That is kept for built-in extensions';
  return extensionManifestSchema.shape[field].safeParse(value).error?.issues[0]?.message;
}

/** Takes each name from its flag, or asks until it gets one that will do. */
async function chooseNames(options: InitOptions): Promise<{ publisher: string; name: string }> {
  const prompts = createInterface({ input: process.stdin, output: process.stdout });
  const lines = prompts[Symbol.asyncIterator]();

  async function choose(field: 'publisher' | 'name', question: string): Promise<string> {
    const given = options[field]?.trim();
    if (given !== undefined) {
      const fault = faultOf(field, given);
      if (fault) throw new Error(`--${field}: ${fault}`);
      return given;
    }
    for (;;) {
      prompts.setPrompt(question);
      process.stdout.write(question);
      const line = await lines.next();
      if (line.done) throw new Error(`\nGive the ${field} with --${field}.`);
      const fault = faultOf(field, line.value.trim());
      if (!fault) return line.value.trim();
      console.log(fault);
    }
  }

  try {
    const publisher = await choose('publisher', 'Publisher, such as acme: ');
    const fromFolder = basename(resolve(options.folder ?? '/'))
      .toLowerCase()
      .replace(/[\s.]+/g, '-');
    if (options.name === undefined && !faultOf('name', fromFolder))
      return { publisher, name: fromFolder };
    return { publisher, name: await choose('name', 'Name, such as saved-snippets: ') };
  } finally {
    prompts.close();
  }
}

/** Makes a project from the template, and gives its folder. */
export async function init(options: InitOptions): Promise<string> {
  const kit = resolve(options.kit ?? KIT);
  if (!existsSync(kit)) throw new Error(`--kit: There is no file "${options.kit}".`);
  const { publisher, name } = await chooseNames(options);
  const folder = resolve(options.folder ?? name);
  const values: Record<string, string> = {
    __publisher__: publisher,
    __name__: name,
    __title__: name.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase()),
    __tool__: name.replaceAll('-', '_').slice(0, 50),
    __kit__: JSON.stringify(`file:${kit.replaceAll('\\', '/')}`).slice(1, -1),
  };

  const files = readdirSync(TEMPLATE, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(TEMPLATE, join(entry.parentPath, entry.name)))
    // npm packs no .gitignore, and tools would take the other files for the kit's own.
    .map((source) => ({
      source,
      path: source.replace(/^_gitignore$/, '.gitignore').replace(/^_/, ''),
    }));
  const taken = files.map(({ path }) => path).filter((path) => existsSync(join(folder, path)));
  if (taken.length > 0)
    throw new Error(`${folder} already has ${taken.join(', ')}. Nothing was written.`);

  for (const { source, path } of files) {
    const content = readFileSync(join(TEMPLATE, source), 'utf8');
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      content.replace(/__[a-z]+__/g, (mark) => values[mark] ?? mark),
      { flag: 'wx' },
    );
  }
  return folder;
}
