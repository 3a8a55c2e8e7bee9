import { z, type Call, type ServerContext } from '@porthole/extension-kit/server';

/** `storage` is the caller's own: the same store that the browser module writes to. */
async function snippetsOf({ storage }: Call): Promise<string[]> {
  return (await storage.persistent.get<string[]>('snippets')) ?? [];
}

/** Runs on the server, when the extension is installed or enabled and at each start. */
export function activate(context: ServerContext): void {
  context.addRoute({
    method: 'GET',
    path: '/snippets',
    handle: async (_request, call) => ({ snippets: await snippetsOf(call) }),
  });

  context.addTool({
    name: '__tool___search',
    description: 'Finds the SQL snippets that the user has saved.',
    input: z.object({ text: z.string().default('').describe('Part of the SQL, in any case.') }),
    async run({ text }, call) {
      const all = await snippetsOf(call);
      return { snippets: all.filter((sql) => sql.toLowerCase().includes(text.toLowerCase())) };
    },
  });
}
