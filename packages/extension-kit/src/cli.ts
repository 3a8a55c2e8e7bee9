import { join, relative, resolve } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';

const USAGE = `Usage: porthole-extension <command> [folder] [options]

  init     Starts a project in an empty or new folder
             --publisher <name>   Your team, such as "acme". Asked for if missing
             --name <name>        Default: the folder's name
             --kit <path>         The kit's tarball, for the project to depend on. Default: this kit
  build    Builds the project into its dist folder
  bundle   Builds it and writes <publisher>.<name>-<version>.supx
             --out <folder>       Default: the project's folder
  dev      Builds it again after each change, for PORTHOLE_LOCAL_EXTENSIONS`;

const text = { type: 'string' } as const;

function report(error: unknown): void {
  console.error(stripVTControlCharacters(error instanceof Error ? error.message : String(error)));
}

function read<Options extends Record<string, typeof text>>(
  args: string[],
  options: Options,
): { folder: string | undefined; values: { [Name in keyof Options]?: string } } {
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1)
    throw new Error('Expected one folder. Put quotes around a path that has spaces.');
  return { folder: positionals[0], values };
}

// Each command loads only its own code, so that `init` does not wait for the bundler.
const COMMANDS: Record<string, (args: string[]) => Promise<void>> = {
  async init(args) {
    const { folder, values } = read(args, { publisher: text, name: text, kit: text });
    const { init } = await import('./cli/init.ts');
    const made = relative('', await init({ ...values, folder })) || '.';
    console.log(`Made ${made}. There, run:

  npm install
  npm test
  npm run bundle`);
  },
  async build(args) {
    const { folder = '.' } = read(args, {});
    const { build } = await import('./cli/build.ts');
    await build(resolve(folder));
    console.log(`Built ${join(folder, 'dist')}`);
  },
  async bundle(args) {
    const { folder = '.', values } = read(args, { out: text });
    const { bundle } = await import('./cli/bundle.ts');
    console.log(`Wrote ${await bundle(resolve(folder), resolve(values.out ?? folder))}`);
  },
  async dev(args) {
    const project = resolve(read(args, {}).folder ?? '.');
    const { dev } = await import('./cli/dev.ts');
    await dev(project, (error) => (error ? report(error) : console.log('Built')));
    console.log(`Watching. Start Porthole with:

  PORTHOLE_ENABLE_EXTENSIONS=true
  PORTHOLE_LOCAL_EXTENSIONS=${project}
`);
  },
};

const [command = 'help', ...args] = process.argv.slice(2);
try {
  if (command === 'help' || process.argv.some((arg) => arg === '--help' || arg === '-h'))
    console.log(USAGE);
  else if (Object.hasOwn(COMMANDS, command)) await COMMANDS[command]?.(args);
  else throw new Error(`There is no command "${command}".\n\n${USAGE}`);
} catch (error) {
  report(error);
  process.exitCode = 1;
}
