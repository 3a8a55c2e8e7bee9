import { parseOptions, type Settings } from '../options.ts';

export type Environment = Record<string, string | undefined>;

const text = (value: string): string => value;
const trimmed = (value: string): string => value.trim();
const number = (value: string): number => Number(value.replaceAll('_', ''));
const list = (value: string): string[] => value.split(',').map(trimmed).filter(Boolean);

function flag(value: string): boolean | string {
  if (/^(true|1|yes|on)$/i.test(value.trim())) return true;
  return /^(false|0|no|off)$/i.test(value.trim()) ? false : value;
}

function owner(value: string): object {
  return value.trim() === 'operator' ? { operator: true } : { tenant_id: value.trim() };
}

function namedNumbers(value: string): object {
  const pairs = list(value).map((pair) => pair.split('='));
  return Object.fromEntries(
    pairs.map(([name = '', amount = '?']) => [name.trim(), number(amount)]),
  );
}

/** Each variable, the option that it sets, and how its text is read. */
const VARIABLES: Record<string, [option: string, read: (value: string) => unknown]> = {
  PORTHOLE_DATA_DIR: ['dataDir', trimmed],
  PORTHOLE_SECRET_KEYS: ['secretKeys', list],
  PORTHOLE_ADMIN_PASSWORD: ['adminPassword', text],
  PORTHOLE_JWT_SECRET: ['jwt.secret', text],
  PORTHOLE_JWT_PUBLIC_KEY: ['jwt.publicKey', text],
  PORTHOLE_JWT_JWKS_URI: ['jwt.jwksUri', trimmed],
  PORTHOLE_JWT_ISSUER: ['jwt.issuer', trimmed],
  PORTHOLE_JWT_AUDIENCE: ['jwt.audience', trimmed],
  PORTHOLE_DEFAULT_OWNER: ['defaultOwner', owner],
  PORTHOLE_ALLOWED_ORIGINS: ['allowedOrigins', list],
  PORTHOLE_TENANT_HOSTS: ['tenantHosts', list],
  PORTHOLE_ALLOW_TENANT_FILES: ['allowTenantFiles', flag],
  PORTHOLE_QUERY_TIMEOUT_SECONDS: ['queryTimeoutSeconds', number],
  PORTHOLE_MAX_ROWS: ['maxRows', number],
  PORTHOLE_MAX_EXPORT_ROWS: ['maxExportRows', number],
  PORTHOLE_EXPORT_IDLE_SECONDS: ['exportIdleSeconds', number],
  PORTHOLE_CSV_BYTE_ORDER_MARK: ['csvByteOrderMark', flag],
  PORTHOLE_CACHE_TIMEOUT_SECONDS: ['cache.timeoutSeconds', number],
  PORTHOLE_CACHE_MAX_BYTES: ['cache.maxBytes', number],
  PORTHOLE_DATABASE_URL: ['databaseUrl', trimmed],
  PORTHOLE_DATABASE_POOL_SIZE: ['databasePoolSize', number],
  PORTHOLE_LOG_LEVEL: ['logLevel', (value) => value.trim().toLowerCase()],
  PORTHOLE_METRICS_TOKEN: ['metricsToken', trimmed],
  PORTHOLE_DRAIN_SECONDS: ['drainSeconds', number],
  PORTHOLE_SAMPLE: ['sample', flag],
  PORTHOLE_REDIS_URL: ['redisUrl', trimmed],
  PORTHOLE_COST_LIMITS: ['costLimits', namedNumbers],
  PORTHOLE_MODEL_PROVIDER: ['model.provider', (value) => value.trim().toLowerCase()],
  PORTHOLE_MODEL: ['model.name', trimmed],
  PORTHOLE_MODEL_API_KEY: ['model.apiKey', trimmed],
  PORTHOLE_MODEL_BASE_URL: ['model.baseUrl', trimmed],
  PORTHOLE_MODEL_SCHEMA_TOKENS: ['model.schemaTokens', number],
  PORTHOLE_MODEL_REPAIRS: ['model.repairs', number],
  PORTHOLE_MCP_MAX_RESPONSE_TOKENS: ['mcp.maxResponseTokens', number],
  PORTHOLE_MCP_CACHE_SECONDS: ['mcp.cacheSeconds', number],
  PORTHOLE_MCP_CALLS_PER_MINUTE: ['mcp.callsPerMinute', number],
  PORTHOLE_PUBLIC_URL: ['publicUrl', trimmed],
  PORTHOLE_ROLLUPS: ['rollups.enabled', flag],
  PORTHOLE_ROLLUPS_SLOW_MS: ['rollups.slowMs', number],
  PORTHOLE_ROLLUPS_MAX_ROWS: ['rollups.maxRows', number],
  PORTHOLE_ROLLUPS_MAX_BYTES: ['rollups.maxBytes', number],
  PORTHOLE_ROLLUPS_MEMORY_BYTES: ['rollups.memoryBytes', number],
  PORTHOLE_ROLLUPS_SECONDS_PER_HOUR: ['rollups.secondsPerHour', number],
  PORTHOLE_ROLLUPS_UNUSED_DAYS: ['rollups.unusedDays', number],
  PORTHOLE_ENABLE_EXTENSIONS: ['extensions.enabled', flag],
  PORTHOLE_LOCAL_EXTENSIONS: ['extensions.folders', list],
  PORTHOLE_EXTENSION_STORAGE_BYTES: ['extensions.storageBytes', number],
  PORTHOLE_EXTENSION_STORAGE_ENTRIES: ['extensions.storageEntries', number],
  PORTHOLE_POOL_SIZE: ['pool.size', number],
  PORTHOLE_POOL_OVERFLOW: ['pool.overflow', number],
  PORTHOLE_POOL_MAX_SESSIONS: ['pool.maxSessions', number],
  PORTHOLE_POOL_MAX_QUEUE: ['pool.maxQueue', number],
  PORTHOLE_POOL_MAX_QUEUE_PER_TENANT: ['pool.maxQueuePerTenant', number],
  PORTHOLE_POOL_WAIT_SECONDS: ['pool.waitSeconds', number],
  PORTHOLE_POOL_RECYCLE_SECONDS: ['pool.recycleSeconds', number],
  PORTHOLE_POOL_IDLE_SECONDS: ['pool.idleSeconds', number],
  PORTHOLE_POOL_CHECK_AFTER_SECONDS: ['pool.checkAfterSeconds', number],
};

export const VARIABLE_NAMES: string[] = Object.keys(VARIABLES);

/** Read by the launcher itself, or by the tests. */
const OTHER_VARIABLES = /^PORTHOLE_(HOST|TOKEN|TEST_.*)$/;

function variablesOf(option: string): string {
  const names = Object.keys(VARIABLES).filter(
    (name) =>
      `${VARIABLES[name]?.[0]}.`.startsWith(`${option}.`) ||
      option.startsWith(`${VARIABLES[name]?.[0]}.`),
  );
  return names.join(', ') || option;
}

/** A variable that is set to nothing counts as unset. */
export function settingsFromEnvironment(env: Environment): Settings {
  const options: Record<string, unknown> = {};
  for (const [name, [option, read]] of Object.entries(VARIABLES)) {
    const value = env[name];
    if (!value?.trim()) continue;
    const [key = '', inner] = option.split('.');
    options[key] = inner
      ? { ...(options[key] as object | undefined), [inner]: read(value) }
      : read(value);
  }
  return parseOptions(options, variablesOf);
}

/** Likely typing mistakes, which could leave sign-in off. */
export function unknownVariables(env: Environment): string[] {
  return Object.keys(env).filter(
    (name) => name.startsWith('PORTHOLE_') && !(name in VARIABLES) && !OTHER_VARIABLES.test(name),
  );
}
