import manifest from '../../../package.json' with { type: 'json' };
import type { Bundle } from '../bundle.ts';
import type { ServerModule } from '../load-module.ts';
import * as datasetReferences from './dataset-references.ts';

function builtIn(
  name: string,
  displayName: string,
  description: string,
  module: ServerModule = {},
): Bundle & { module: ServerModule } {
  const own = {
    publisher: 'porthole',
    name,
    version: manifest.version,
    apiVersion: '^1.0.0',
    displayName,
    description,
    activationEvents: [],
    contributes: {},
  };
  return { manifest: own, files: new Map(), digest: name, module };
}

/** Their browser modules come with `@porthole/react`. */
export const BUILT_IN: (Bundle & { module: ServerModule })[] = [
  builtIn('schema-browser', 'Schema browser', 'Lists tables and columns beside the SQL editor.'),
  builtIn('query-history', 'Query history', "Keeps each user's recent queries."),
  builtIn(
    'dataset-references',
    'Dataset references',
    'Shows the tables that the SQL being edited reads.',
    datasetReferences,
  ),
];
