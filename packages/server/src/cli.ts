import manifest from '../package.json' with { type: 'json' };
import { serve } from './cli/serve.ts';

const USAGE = `Usage: porthole <command>

  serve [--port N] [--host ADDRESS]   Serve the API. Settings come from PORTHOLE_ variables.
  mcp                                 Serve MCP over standard input and output.
  eval FILE [--connection ID]         Score the model on your own questions and reference SQL.
  rotate-keys                         Encrypt all stored secrets with the first secret key.
  export FILE                         Write all metadata to a file, as a backup or to move it.
  import FILE [--replace]             Load such a file into an empty store, or over all that it holds.
  --version                           Print the version.
`;

async function run([command, ...args]: string[]): Promise<void> {
  if (
    command === undefined ||
    [command, ...args].some((word) => ['help', '--help', '-h'].includes(word))
  ) {
    process.stdout.write(USAGE);
  } else if (command === '--version' || command === '-v') {
    process.stdout.write(`${manifest.version}\n`);
  } else if (command === 'serve') {
    await serve(args);
  } else if (command === 'mcp') {
    await (await import('./cli/mcp.ts')).mcp(args);
  } else if (command === 'eval') {
    await (await import('./cli/eval.ts')).evalCommand(args);
  } else if (command === 'rotate-keys') {
    await (await import('./cli/rotate-keys.ts')).rotateKeysCommand(args);
  } else if (command === 'export' || command === 'import') {
    await (await import('./cli/backup.ts'))[`${command}Command`](args);
  } else {
    throw new Error(`There is no command "${command}".\n\n${USAGE}`);
  }
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  process.stderr.write(`${(error as Error).message}\n`);
  process.exitCode = 1;
}
