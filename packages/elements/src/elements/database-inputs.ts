import { id, oneOf, text } from '../inputs.ts';

export const databaseInputs = {
  connectionId: id,
  defaultConnectionId: id,
  database: text,
  schema: text,
  transport: oneOf('rest', 'mcp'),
};
