import type { ExtensionContext, Target } from '@porthole/extension-kit';
import { useEffect, useState, type ReactNode } from 'react';
import './snippets.css';

/** Runs in a page, once one of the `activationEvents` in extension.json has fired. */
export function activate(context: ExtensionContext): void {
  const changes = new EventTarget();
  const load = (): Promise<{ snippets: string[] }> => context.request('GET', '/snippets');

  context.commands.register('__publisher__.__name__.save', async ({ editor }) => {
    const sql = editor?.getState().sql.trim();
    if (!sql) return context.notify('Write some SQL first.', 'warning');
    const others = (await load()).snippets.filter((snippet) => snippet !== sql);
    await context.storage.persistent.set('snippets', [sql, ...others]);
    changes.dispatchEvent(new Event('change'));
    context.notify('Snippet saved.', 'success');
  });

  function Snippets({ editor }: Target): ReactNode {
    const [snippets, setSnippets] = useState<string[]>();
    useEffect(() => {
      const refresh = (): void =>
        void load().then(
          (answer) => setSnippets(answer.snippets),
          (error: Error) => context.notify(error.message, 'error'),
        );
      refresh();
      changes.addEventListener('change', refresh);
      return () => changes.removeEventListener('change', refresh);
    }, []);

    return (
      <div className="__publisher__-__name__">
        {snippets?.length === 0 && <p>No snippets yet.</p>}
        {snippets?.map((sql) => (
          <button key={sql} type="button" onClick={() => editor?.setSql(sql)}>
            {sql}
          </button>
        ))}
      </div>
    );
  }
  context.views.register('__publisher__.__name__.list', Snippets);
}
