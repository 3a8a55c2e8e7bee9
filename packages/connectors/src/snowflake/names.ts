import { ConnectorError } from '../contract/connector-error.ts';
import { isRefusal } from './errors.ts';

export type NamedField = 'role' | 'warehouse' | 'database' | 'schema';

/** What SQL would make of a name that was typed by hand: `sales` is SALES, and `"sales"` is sales. */
function asSqlReadsIt(name: string): string {
  const text = name.trim();
  if (/^".+"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  return /^[a-z_][\w$]*$/i.test(text) ? text.toUpperCase() : text;
}

function explain(field: NamedField, name: string, cause: ConnectorError): ConnectorError {
  if (cause.code === 'query_failed')
    return new ConnectorError(cause.code, cause.message, { field });
  const message =
    field === 'role'
      ? `The role "${name}" does not exist, or is not granted to this user.`
      : `The role cannot use the ${field} "${name}": it does not exist, or the role lacks USAGE on it.`;
  return new ConnectorError('permission_denied', message, { field });
}

/** Uses a name exactly as listed and, if Snowflake knows no such object, as SQL would read it. */
export async function withName<Result>(
  field: NamedField,
  name: string,
  work: (spelling: string) => Promise<Result>,
): Promise<Result> {
  const attempt = async (spelling: string, fallback: string): Promise<Result> => {
    try {
      return await work(spelling);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (fallback === spelling) throw explain(field, name, error);
      return attempt(fallback, fallback);
    }
  };
  return attempt(name, asSqlReadsIt(name));
}
