import type { DatabaseProperties } from '../element-types.ts';
import { id, oneOf, text, type InputsFor } from '../inputs.ts';

export const databaseInputs = {
  connectionId: id,
  defaultConnectionId: id,
  database: text,
  schema: text,
  transport: oneOf('rest', 'mcp'),
} satisfies InputsFor<DatabaseProperties>;
