import { mkdirSync } from 'node:fs';
import { Authenticator } from './access/authenticator.ts';
import { OwnTokens } from './access/own-tokens.ts';
import { Annotations } from './annotations/annotations.ts';
import { QuestionService } from './ask/question-service.ts';
import { AuditLog } from './audit/audit-log.ts';
import { builtInConnectors } from './built-in-connectors.ts';
import { MemoryStore } from './cache/memory-store.ts';
import { openRedis, type RedisConnection } from './cache/redis-connection.ts';
import { RedisStore } from './cache/redis-store.ts';
import { ResultCache } from './cache/result-cache.ts';
import { SharedValues } from './cache/shared-values.ts';
import { ChartDataService } from './chart-data/chart-data-service.ts';
import { ChartService } from './charts/chart-service.ts';
import { ConnectionService } from './connections/connection-service.ts';
import { ConnectorRegistry } from './connections/connector-registry.ts';
import { DashboardService } from './dashboards/dashboard-service.ts';
import { DatasetService } from './datasets/dataset-service.ts';
import { ExtensionService } from './extensions/extension-service.ts';
import { LoadedExtensions } from './extensions/loaded-extensions.ts';
import { LookupSessions } from './forms/lookup-sessions.ts';
import { Lookups } from './forms/lookups.ts';
import { Grants } from './grants/grants.ts';
import { Jobs } from './jobs/jobs.ts';
import { RateLimiter } from './limits/rate-limiter.ts';
import { builtInPrompts } from './mcp/prompts.ts';
import { Toolbox } from './mcp/toolbox.ts';
import { builtInTools } from './mcp/tools/built-in-tools.ts';
import { Metrics } from './operations/metrics.ts';
import type { Settings } from './options.ts';
import { Activity } from './performance/activity.ts';
import { Rollups } from './rollups/rollups.ts';
import { RowRules } from './row-rules/row-rules.ts';
import type { Keyring } from './secrets/keyring.ts';
import { openKeyring } from './secrets/open-keyring.ts';
import { Catalogs } from './sql/catalogs.ts';
import { SqlService } from './sql/sql-service.ts';
import { Changes } from './store/changes.ts';
import { openStore, type Store } from './store/open-store.ts';
import { SignInGate } from './warehouse/sign-in-gate.ts';
import { Warehouses } from './warehouse/warehouses.ts';

/** What every entrance shares. A feature takes the ones it needs with `Pick`. */
export interface Services {
  settings: Settings;
  connectors: ConnectorRegistry;
  db: Store;
  changes: Changes;
  keyring: Keyring;
  rateLimiter: RateLimiter;
  tokens: OwnTokens;
  authenticator: Authenticator;
  signIn: SignInGate;
  warehouses: Warehouses;
  redis: RedisConnection | undefined;
  resultCache: ResultCache;
  sharedValues: SharedValues;
  /** Apart from the rest, so that extensions cannot crowd out jobs. */
  ephemeralValues: SharedValues;
  loadedExtensions: LoadedExtensions;
  extensions: ExtensionService;
  jobs: Jobs;
  activity: Activity;
  metrics: Metrics;
  rollups: Rollups;
  lookupSessions: LookupSessions;
  lookups: Lookups;
  connections: ConnectionService;
  grants: Grants;
  rowRules: RowRules;
  annotations: Annotations;
  datasets: DatasetService;
  dashboards: DashboardService;
  charts: ChartService;
  chartData: ChartDataService;
  catalogs: Catalogs;
  sql: SqlService;
  questions: QuestionService;
  toolbox: Toolbox;
  audit: AuditLog;
  close(): Promise<void>;
}

export async function openServices(settings: Settings): Promise<Services> {
  mkdirSync(settings.warehousesDir, { recursive: true, mode: 0o700 });
  const connectors = new ConnectorRegistry(
    settings.connectors ?? builtInConnectors(),
    settings.allowTenantFiles,
  );
  const keyring = openKeyring(settings);
  const redis = settings.redisUrl ? await openRedis(settings.redisUrl, settings.logger) : undefined;
  const changes = new Changes(redis);
  const db = await openStore(settings, changes).catch((error: unknown) => {
    redis?.close();
    throw error;
  });
  const metrics = new Metrics();
  const rateLimiter = new RateLimiter(redis);
  const tokens = new OwnTokens(keyring, settings.adminPassword);
  const authenticator = new Authenticator(settings, tokens);
  const signIn = new SignInGate(settings, keyring);
  const warehouses = new Warehouses({ settings, keyring, signIn, metrics });
  const lookupSessions = new LookupSessions({ keyring, signIn });
  const lookups = new Lookups({ settings, keyring, rateLimiter, signIn, lookupSessions });
  const connections = new ConnectionService({ connectors, db, keyring, warehouses });
  const memory = new MemoryStore(settings.cache.maxBytes);
  const resultCache = new ResultCache(redis ? new RedisStore(redis, memory) : memory);
  const core = {
    settings,
    connectors,
    db,
    changes,
    keyring,
    warehouses,
    connections,
    grants: new Grants(db),
    rowRules: new RowRules(db),
    annotations: new Annotations(db),
    resultCache,
    sharedValues: new SharedValues(redis),
    activity: new Activity(),
    metrics,
  };
  metrics.watch({ ...core, redis });
  const jobs = new Jobs(core);
  const datasets = new DatasetService(core);
  const dashboards = new DashboardService({ db, changes, datasets });
  const charts = new ChartService({ ...core, datasets, dashboards });
  const rollups = new Rollups({ ...core, datasets });
  const chartData = new ChartDataService({ ...core, datasets, charts, rollups });
  const catalogs = new Catalogs(core);
  const sql = new SqlService({ ...core, catalogs });
  const audit = new AuditLog(settings);
  const toolbox = new Toolbox(builtInTools, builtInPrompts);
  const loadedExtensions = new LoadedExtensions({ ...core, toolbox });
  await loadedExtensions.start();

  return {
    ...core,
    jobs,
    rollups,
    catalogs,
    sql,
    questions: new QuestionService({ ...core, rateLimiter, sql, chartData }),
    toolbox,
    loadedExtensions,
    extensions: new ExtensionService({ ...core, loaded: loadedExtensions }),
    ephemeralValues: new SharedValues(redis),
    audit,
    redis,
    rateLimiter,
    tokens,
    authenticator,
    signIn,
    lookupSessions,
    lookups,
    datasets,
    dashboards,
    charts,
    chartData,
    async close() {
      jobs.close();
      await Promise.all([rollups.close(), loadedExtensions.close()]);
      await Promise.all([warehouses.close(), lookupSessions.close()]);
      audit.flush();
      redis?.close();
      await db.destroy();
    },
  };
}
