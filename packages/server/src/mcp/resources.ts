import type { Principal } from '../access/principal.ts';
import { hasRole } from '../access/permissions.ts';
import { fitted, tableText } from '../ask/schema-text.ts';
import { notFound } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import { CHART_APP, readChartApp } from './chart-app.ts';
import { withinBudget } from './size-guard.ts';
import { datasetInfo } from './tools/dataset-tools.ts';
import { FOR_MODEL } from './tools/shared.ts';

interface Resource {
  uri: string;
  name: string;
  mimeType: string;
}

export const RESOURCE_TEMPLATES = [
  {
    uriTemplate: 'porthole://database/{id}/schema',
    name: 'Database schema',
    mimeType: 'text/plain',
  },
  { uriTemplate: 'porthole://dataset/{id}', name: 'Dataset', mimeType: 'application/json' },
];

/** The first hundred of each kind. The templates reach the rest. */
export async function listResources(
  { sql, datasets }: Services,
  principal: Principal,
): Promise<Resource[]> {
  const databases = (await sql.databases(principal)).slice(0, 100);
  const readable =
    hasRole(principal, 'viewer') || principal.guest
      ? (await datasets.list(principal, { page: 0, page_size: 100 })).result
      : [];
  return [
    ...databases.map(({ id, name }) => ({
      uri: `porthole://database/${id}/schema`,
      name: `Schema of ${name}`,
      mimeType: 'text/plain',
    })),
    ...readable.map(({ id, table_name }) => ({
      uri: `porthole://dataset/${id}`,
      name: `Dataset ${table_name}`,
      mimeType: 'application/json',
    })),
    CHART_APP,
  ];
}

/** What a principal's SQL can name, as the server's own model would be shown it. */
export async function schemaText(
  { sql, connectors, settings }: Services,
  principal: Principal,
  connection_id: number | undefined,
): Promise<string> {
  const scope = await sql.scope(principal, { connection_id }, FOR_MODEL);
  const { dialect, name } = connectors.require(scope.database.type, null);
  const tables = (await sql.tables(scope)).map(({ table }) => tableText(table, dialect));
  return `-- ${name}, database_id ${scope.database.id}. list_tables and get_schema reach any table left out.\n${fitted(tables, settings.mcp.maxResponseTokens - 100)}`;
}

export async function readResource(
  services: Services,
  principal: Principal,
  uri: string,
): Promise<{ uri: string; mimeType: string; text: string }> {
  if (uri === CHART_APP.uri)
    return { uri, mimeType: CHART_APP.mimeType, text: await readChartApp() };
  const [, database, dataset] =
    /^porthole:\/\/(?:database\/(\d{1,9})\/schema|dataset\/(\d{1,9}))$/.exec(uri) ?? [];
  if (database)
    return {
      uri,
      mimeType: 'text/plain',
      text: await schemaText(services, principal, Number(database)),
    };
  if (!dataset) throw notFound('That resource');
  const info = datasetInfo(await services.datasets.get(principal, Number(dataset), FOR_MODEL));
  return {
    uri,
    mimeType: 'application/json',
    text: JSON.stringify(
      withinBudget(
        info,
        services.settings.mcp.maxResponseTokens,
        'Use get_dataset_info with search.',
      ),
    ),
  };
}
