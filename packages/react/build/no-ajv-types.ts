import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

/** JSON Forms' declarations name Ajv's, which cannot be bundled and which no host needs. */
export function noAjvTypes(): Rolldown.Plugin {
  return {
    name: 'no-ajv-types',
    resolveId: {
      order: 'pre',
      handler: (id, importer) =>
        id === 'ajv' && importer?.endsWith('.d.ts') ? join(import.meta.dirname, 'ajv.d.ts') : null,
    },
  };
}
