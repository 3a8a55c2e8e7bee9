import * as protocol from '@porthole/protocol';
import { z } from 'zod';

export interface DescribedRoute {
  /** As `POST /v1/chart/:id`. */
  route: string;
  summary: string;
  query?: z.ZodType;
  body?: z.ZodType;
  /** It needs no token. */
  isOpen?: boolean;
}

const { pageQuerySchema: page } = protocol;
const EXTENSION = '/v1/extensions/:publisher/:name';

function objects(
  path: string,
  noun: string,
  schemas: { list?: z.ZodType; create: z.ZodType; update: z.ZodType },
  id = ':id',
): DescribedRoute[] {
  return [
    { route: `GET ${path}`, summary: `List ${noun}s`, query: schemas.list ?? page },
    { route: `POST ${path}`, summary: `Create one ${noun}`, body: schemas.create },
    { route: `GET ${path}/${id}`, summary: `Read one ${noun}` },
    { route: `PUT ${path}/${id}`, summary: `Change one ${noun}`, body: schemas.update },
    { route: `DELETE ${path}/${id}`, summary: `Delete one ${noun}` },
  ];
}

function entries(path: string, kind: string, body: z.ZodType): DescribedRoute[] {
  return [
    { route: `GET ${path}/:key`, summary: `Read an extension's ${kind} value` },
    { route: `PUT ${path}/:key`, summary: `Store an extension's ${kind} value`, body },
    { route: `DELETE ${path}/:key`, summary: `Remove an extension's ${kind} value` },
  ];
}

/** Every route, with the schemas that it parses. A test holds it against the router. */
export const ROUTES: DescribedRoute[] = [
  { route: 'GET /health', summary: 'Whether the process lives', isOpen: true },
  { route: 'GET /health/ready', summary: 'Whether it can serve', isOpen: true },
  { route: 'GET /metrics', summary: "Metrics, in Prometheus's format" },
  { route: 'GET /openapi.json', summary: 'This document', isOpen: true },
  {
    route: 'GET /.well-known/oauth-protected-resource',
    summary: 'Where MCP clients get a token',
    isOpen: true,
  },
  {
    route: 'POST /mcp',
    summary: 'MCP',
    body: z.object({
      jsonrpc: z.literal('2.0'),
      id: z.union([z.string(), z.int()]).optional(),
      method: z.string(),
      params: z.looseObject({}).optional(),
    }),
  },

  {
    route: 'POST /v1/security/login',
    summary: 'Sign in as the admin',
    body: protocol.loginRequestSchema,
    isOpen: true,
  },
  { route: 'POST /v1/security/logout', summary: "End the console's session", isOpen: true },
  { route: 'GET /v1/security/csrf_token', summary: "For Superset's clients, which ask for one" },
  {
    route: 'POST /v1/security/guest_token',
    summary: 'Mint a guest token',
    body: protocol.guestTokenRequestSchema,
  },
  { route: 'GET /v1/me', summary: 'Who the caller is' },

  {
    route: 'GET /schema/configuration',
    summary: "A connector's form",
    query: protocol.schemaQuerySchema,
  },
  {
    route: 'POST /schema/configuration',
    summary: "A connector's form, with the options that these values unlock",
    query: protocol.schemaQuerySchema,
    body: protocol.formValuesSchema,
  },
  {
    route: 'POST /schema/runtime',
    summary: "The form of a connection's runtime values",
    query: protocol.schemaQuerySchema,
    body: protocol.runtimeSchemaRequestSchema,
  },
  {
    route: 'POST /validate/configuration',
    summary: 'Check a configuration',
    query: protocol.schemaQuerySchema,
    body: protocol.formValuesSchema,
  },
  { route: 'GET /v1/connector', summary: 'List the warehouse types' },
  {
    route: 'POST /v1/connection/test',
    summary: 'Try a connection',
    body: protocol.connectionTestSchema,
  },
  {
    route: 'GET /v1/connection/:id/tables',
    summary: "List a connection's tables",
    query: protocol.tablesQuerySchema,
  },
  ...objects('/v1/connection', 'connection', {
    create: protocol.connectionInputSchema,
    update: protocol.connectionUpdateSchema,
  }),

  ...objects('/v1/dataset', 'dataset', {
    list: protocol.datasetListQuerySchema,
    create: protocol.datasetInputSchema,
    update: protocol.datasetUpdateSchema,
  }),
  { route: 'PUT /v1/dataset/:id/refresh', summary: "Read a dataset's columns again" },
  { route: 'GET /v1/dataset/:id/grants', summary: "List a dataset's grants" },
  {
    route: 'PUT /v1/dataset/:id/grants',
    summary: "Replace a dataset's grants",
    body: protocol.datasetGrantsSchema,
  },
  { route: 'GET /v1/dataset/:id/rollups', summary: "List a dataset's rollups" },
  {
    route: 'POST /v1/dataset/:id/rollups/refresh',
    summary: 'Say that new data landed',
    body: protocol.dataChangeSchema,
  },
  ...objects('/v1/rowlevelsecurity', 'row rule', {
    list: protocol.rowRuleListQuerySchema,
    create: protocol.rowRuleInputSchema,
    update: protocol.rowRuleUpdateSchema,
  }),

  {
    route: 'POST /v1/chart/data',
    summary: 'Query a dataset',
    body: protocol.chartDataRequestSchema,
  },
  {
    route: 'GET /v1/chart/:id/data',
    summary: "Run a chart's saved query",
    query: protocol.savedChartDataQuerySchema,
  },
  {
    route: 'GET /v1/datasource/table/:id/column/:column/values',
    summary: "List a column's values",
    query: protocol.columnValuesQuerySchema,
  },
  {
    route: 'GET /v1/time_range',
    summary: 'The bounds of a time range',
    query: protocol.timeRangeQuerySchema,
  },
  ...objects('/v1/chart', 'chart', {
    list: protocol.chartListQuerySchema,
    create: protocol.chartInputSchema,
    update: protocol.chartUpdateSchema,
  }),
  ...objects('/v1/dashboard', 'dashboard', {
    create: protocol.dashboardInputSchema,
    update: protocol.dashboardUpdateSchema,
  }),
  { route: 'GET /v1/dashboard/:id/charts', summary: "List a dashboard's charts" },
  { route: 'POST /v1/dashboard/:id/warm_up', summary: 'Fill the cache for a dashboard' },
  ...objects('/v1/annotation_layer', 'annotation layer', {
    create: protocol.annotationLayerInputSchema,
    update: protocol.annotationLayerInputSchema.partial(),
  }),
  ...objects(
    '/v1/annotation_layer/:id/annotation',
    'annotation',
    { create: protocol.annotationInputSchema, update: protocol.annotationInputSchema.partial() },
    ':annotation',
  ),

  { route: 'POST /v1/sql', summary: 'Run read-only SQL', body: protocol.sqlRequestSchema },
  { route: 'GET /v1/sql/databases', summary: 'List the connections that take SQL' },
  {
    route: 'GET /v1/sql/tables',
    summary: 'List the tables that SQL may name',
    query: protocol.sqlTablesQuerySchema,
  },
  {
    route: 'POST /v1/ask',
    summary: 'Ask a question in plain language',
    body: protocol.askRequestSchema,
  },
  { route: 'GET /v1/job/:id', summary: 'Follow a long query' },
  { route: 'DELETE /v1/job/:id', summary: 'Cancel a long query' },
  { route: 'GET /v1/performance', summary: 'Hit rates, slow queries, pools and rollups' },

  { route: 'GET /v1/extensions', summary: 'List the installed extensions' },
  { route: 'GET /v1/extensions/active', summary: 'List the extensions that pages may load' },
  {
    route: 'POST /v1/extensions/import',
    summary: 'Install or upgrade an extension from its .supx file',
  },
  { route: `GET ${EXTENSION}`, summary: 'Inspect an extension' },
  {
    route: `PUT ${EXTENSION}`,
    summary: 'Enable or disable an extension',
    body: protocol.extensionUpdateSchema,
  },
  {
    route: `DELETE ${EXTENSION}`,
    summary: 'Delete an extension',
    query: protocol.extensionDeleteQuerySchema,
  },
  {
    route: `GET ${EXTENSION}/files/:revision/:path`,
    summary: "An extension's browser file",
    isOpen: true,
  },
  ...['global', 'user', 'resources/:type/:id'].flatMap((scope) => [
    {
      route: `GET ${EXTENSION}/storage/persistent/${scope}`,
      summary: "List an extension's persistent values",
      query: protocol.storageListQuerySchema,
    },
    ...entries(
      `${EXTENSION}/storage/persistent/${scope}`,
      'persistent',
      protocol.storageEntryInputSchema,
    ),
  ]),
  ...['global', 'user'].flatMap((scope) =>
    entries(`${EXTENSION}/storage/ephemeral/${scope}`, 'ephemeral', protocol.ephemeralInputSchema),
  ),
];
