import type { ExtensionDefinition } from '@porthole/client/extensions';
import type { ViewPlace } from '@porthole/protocol';

function builtIn(
  id: string,
  [place, name]: [ViewPlace, string],
  load: ExtensionDefinition['load'],
  activationEvents: string[] = [],
): ExtensionDefinition {
  const contributes = { views: { [place]: [{ id, name }] } };
  return { id, revision: '', manifest: { displayName: name, activationEvents, contributes }, load };
}

/** They reach the editor, the server and storage only through the API that any extension has. */
export const builtInExtensions: ExtensionDefinition[] = [
  builtIn(
    'porthole.schema-browser',
    ['sqlEditor.side', 'Tables'],
    () => import('./schema-browser.tsx'),
  ),
  builtIn(
    'porthole.query-history',
    ['sqlEditor.bottom', 'History'],
    () => import('./query-history.tsx'),
    ['onLanguage:sql'],
  ),
  builtIn(
    'porthole.dataset-references',
    ['sqlEditor.bottom', 'References'],
    () => import('./dataset-references.tsx'),
  ),
];
