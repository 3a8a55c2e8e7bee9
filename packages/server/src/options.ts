import { join, resolve } from 'node:path';
import { modelOf, parseAllowedHost, type Connector } from '@porthole/connectors';
import { z } from 'zod';
import { jwtOptionsSchema, type JwtOptions } from './access/jwt-options.ts';
import type { Claims, DefaultOwner } from './access/principal.ts';
import { modelOptionsSchema, type ModelOptions } from './ask/model-options.ts';
import type { AuditRecord } from './audit/audit-log.ts';
import { cacheOptionsSchema, redisUrlSchema, type CacheOptions } from './cache/cache-options.ts';
import { extensionOptionsSchema, type ExtensionOptions } from './extensions/extension-options.ts';
import { jsonLogger, LOG_LEVELS, type Logger, type LogLevel } from './logger.ts';
import { mcpOptionsSchema, type McpOptions } from './mcp/mcp-options.ts';
import { requireNode } from './require-node.ts';
import { rollupOptionsSchema, type RollupOptions } from './rollups/rollup-options.ts';
import { MIN_KEY_LENGTH } from './secrets/key-file.ts';
import { poolOptionsSchema, type PoolOptions } from './warehouse/pool-options.ts';

type Nobody = null | undefined;

/** At least one of `auth`, `jwt` and `adminPassword` is required: nobody gets in by default. */
export interface PortholeOptions {
  /** Says who a request is from, or returns null for nobody. It must not read the body. */
  auth?: (request: Request) => Claims | Nobody | Promise<Claims | Nobody>;
  /** Accepts bearer tokens that the host signs. */
  jwt?: JwtOptions;
  /** Lets the operator's admin sign in at `POST /v1/security/login`. */
  adminPassword?: string;
  /** For a single-tenant installation: stands in for claims that name no tenant. */
  defaultOwner?: DefaultOwner;
  /** Default: the built-in ones. A driver is loaded only when its connector is used. */
  connectors?: Connector[];
  /** Where the handler is mounted. Default `/api`. */
  basePath?: string;
  /** Holds the metadata, the generated key and `warehouses/`. Default `.porthole`. */
  dataDir?: string;
  /** The first encrypts and signs; all decrypt and verify. Default: a generated key file. */
  secretKeys?: string[];
  /** Pages on other origins that may call the API. */
  allowedOrigins?: string[];
  /** Private hosts or ranges that tenants' connections may reach. */
  tenantHosts?: string[];
  /** Lets tenants use connectors that open files on the server. */
  allowTenantFiles?: boolean;
  /** Resolves warehouse host names in place of the system's resolver. */
  resolveHost?: (host: string) => Promise<string[]>;
  /** A query that runs longer is cancelled in the warehouse. Default 60. */
  queryTimeoutSeconds?: number;
  /** The most rows that one query may return. Default 100,000. */
  maxRows?: number;
  /** The most rows in a streamed export. Default 1,000,000. */
  maxExportRows?: number;
  /** An export whose client stops reading for this long is cancelled. Default 60. */
  exportIdleSeconds?: number;
  /** Starts CSV files with a byte-order mark, which Excel needs to read UTF-8. Default true. */
  csvByteOrderMark?: boolean;
  cache?: CacheOptions;
  /** Keeps the metadata in PostgreSQL, for several servers. Needs the `pg` package, and `secretKeys`. */
  databaseUrl?: string;
  /** Connections to that database. Default 10. */
  databasePoolSize?: number;
  /** Shares the cache, locks, rate limits, jobs and notices of change between servers. Needs the `ioredis` package. */
  redisUrl?: string;
  pool?: PoolOptions;
  extensions?: ExtensionOptions;
  rollups?: RollupOptions;
  /** Refuses SQL whose estimated cost is higher, by connector type and in that warehouse's unit. */
  costLimits?: Record<string, number>;
  /** Answers questions in plain language. */
  model?: ModelOptions;
  mcp?: McpOptions;
  /** The origin that users reach this server at, for links and MCP metadata. Default: each request's. */
  publicUrl?: string;
  /** Takes each audit record. Default: they are appended to `audit.log` in the data folder. */
  audit?: (record: AuditRecord) => unknown;
  /** Lets a scraper read `/metrics` with this bearer token. */
  metricsToken?: string;
  /** For the default logger, which writes JSON to standard error. `info` adds every request. Default `warn`. */
  logLevel?: LogLevel;
  logger?: Logger;
}

function callback<Callback>(): z.ZodType<Callback> {
  return z.custom<Callback>((value) => typeof value === 'function', 'must be a function');
}

const longSecret = z.string().min(MIN_KEY_LENGTH, `must have ${MIN_KEY_LENGTH} characters or more`);

/** People paste addresses with a trailing slash or a path; the origin is what counts. */
const origin = z.string().transform((text, context) => {
  const url = URL.parse(text.trim());
  if (url && /^https?:$/.test(url.protocol) && !url.host.includes('*')) return url.origin;
  context.addIssue(`"${text}" is not an origin such as https://app.example.com (no wildcards)`);
  return z.NEVER;
});

const tenantHost = z.string().superRefine((text, context) => {
  try {
    parseAllowedHost(text);
  } catch (error) {
    context.addIssue((error as Error).message);
  }
});

const connector = z.custom<Connector>().superRefine((value, context) => {
  try {
    if (typeof (value as Partial<Connector> | null)?.connect === 'function') modelOf(value);
    else context.addIssue('must be a connector, such as postgres()');
  } catch (error) {
    context.addIssue((error as Error).message);
  }
});

const optionsSchema = z.strictObject({
  auth: callback<NonNullable<PortholeOptions['auth']>>().optional(),
  jwt: jwtOptionsSchema.optional(),
  adminPassword: z.string().min(8, 'must have 8 characters or more').optional(),
  defaultOwner: z
    .union(
      [
        z.strictObject({ tenant_id: z.string().min(1) }),
        z.strictObject({ operator: z.literal(true) }),
      ],
      'must be { tenant_id } or { operator: true }',
    )
    .optional(),
  connectors: z
    .array(connector)
    .refine(
      (all) => new Set(all.map(({ type }) => type)).size === all.length,
      'holds one type twice',
    )
    .optional(),
  basePath: z
    .string()
    .regex(/^(\/[\w.~-]+)*\/?$/, 'must be a path such as /api')
    .transform((path) => path.replace(/\/$/, ''))
    .default('/api'),
  dataDir: z.string().min(1).default('.porthole'),
  secretKeys: z.array(longSecret).default([]),
  allowedOrigins: z.array(origin).default([]),
  tenantHosts: z.array(tenantHost).default([]),
  allowTenantFiles: z.boolean().default(false),
  queryTimeoutSeconds: z.number().positive().max(86_400).default(60),
  maxRows: z.int().min(1).default(100_000),
  maxExportRows: z.int().min(1).default(1_000_000),
  exportIdleSeconds: z.number().positive().max(86_400).default(60),
  csvByteOrderMark: z.boolean().default(true),
  cache: cacheOptionsSchema,
  databaseUrl: z
    .string()
    .trim()
    .refine(
      (text) => /^postgres(ql)?:\/\//.test(text) && URL.canParse(text),
      'must be an address such as postgres://user:password@db.example.com/porthole, with special characters in the password percent-encoded',
    )
    .optional(),
  databasePoolSize: z.int().min(2).default(10),
  redisUrl: redisUrlSchema.optional(),
  metricsToken: z.string().min(16, 'must have 16 characters or more').optional(),
  logLevel: z.enum(LOG_LEVELS).default('warn'),
  // Only the launchers read these two.
  drainSeconds: z.number().min(0).max(3600).default(25),
  sample: z.boolean().default(true),
  pool: poolOptionsSchema,
  extensions: extensionOptionsSchema,
  rollups: rollupOptionsSchema,
  costLimits: z
    .record(z.string(), z.number('must be such as postgres=1000000').positive())
    .default({}),
  model: modelOptionsSchema.optional(),
  mcp: mcpOptionsSchema,
  publicUrl: origin.optional(),
  audit: callback<NonNullable<PortholeOptions['audit']>>().optional(),
  resolveHost: callback<NonNullable<PortholeOptions['resolveHost']>>().optional(),
  logger: z
    .custom<Logger>(
      (value) => typeof (value as Partial<Logger> | null)?.error === 'function',
      'must have info, warn and error',
    )
    .optional(),
});

export type Settings = z.output<typeof optionsSchema> & {
  logger: Logger;
  warehousesDir: string;
  /** Only a launcher turns it on, since only a launcher knows what it is bound to. */
  localMode: boolean;
};

/** `nameOf` gives an option's name as its user wrote it. */
export function parseOptions(
  options: PortholeOptions,
  nameOf: (path: string) => string = (path) => `the option ${path}`,
): Settings {
  requireNode();
  const parsed = optionsSchema.safeParse(options);
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => {
      const keys = path.filter((key) => typeof key === 'string');
      return `Check ${keys.length > 0 ? nameOf(keys.join('.')) : 'the options'}: ${message}`;
    });
    throw new Error(faults.join('\n'));
  }
  if (parsed.data.databaseUrl && parsed.data.secretKeys.length === 0) {
    throw new Error(
      `Check ${nameOf('secretKeys')}: servers that share a database need the same key, so none can be generated`,
    );
  }
  const dataDir = resolve(/* turbopackIgnore: true */ parsed.data.dataDir);
  return {
    ...parsed.data,
    dataDir,
    warehousesDir: join(dataDir, 'warehouses'),
    logger: parsed.data.logger ?? jsonLogger(parsed.data.logLevel),
    localMode: false,
  };
}

export function hasSignIn(settings: Settings): boolean {
  return Boolean(settings.auth ?? settings.jwt ?? settings.adminPassword);
}
