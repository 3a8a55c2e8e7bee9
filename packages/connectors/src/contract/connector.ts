import type { Dialect } from '@porthole/query';
import type { CatalogQueries, Estimate } from './inspection.ts';
import type { Session } from './session.ts';

/** The part of a zod 3 or zod 4 object schema that a connector's type is read from. */
export interface ConfigurationSchema<Configuration> {
  shape: Record<string, object>;
  parse(input: unknown): Configuration;
}

export interface ConnectContext {
  /**
   * Resolves a host name and checks it against the address policy. Dial only what this returns,
   * best first, for every host that the warehouse names later too. Fails with a `ConnectorError`
   * that blames `field`.
   */
  resolve: (host: string, field: string) => Promise<string[]>;
  /** The folder that holds file-based warehouses. */
  warehousesDir: string;
  /** Aborts when the sign-in takes too long. */
  signal: AbortSignal;
}

export interface ConnectorDefinition<
  Configuration = unknown,
  OwnSession extends Session = Session,
> {
  /** The id used in requests and stored with connections, such as `postgres`. */
  type: string;
  name: string;
  description?: string;
  /**
   * A zod object. A field with `format: 'password'` or `writeOnly` is a secret. Fields wrapped in
   * `dynamicField` fill themselves. A field `x` beside a boolean `allow_changing_x` is a runtime
   * parameter.
   */
  configuration: ConfigurationSchema<Configuration>;
  /**
   * The top-level fields that say where to sign in and as whom. Stored secrets are reused only
   * while the rest of these is unchanged, and a refusal is remembered under them.
   */
  credentials: string[];
  /** Dotted paths of further secrets, such as `auth.pin`. For zod 3, which has no `.meta()`. */
  secrets?: string[];
  /** Further fields that are fixed for the life of a session, such as PostgreSQL's `database`. */
  sessionScope?: string[];
  /** The field that names what holds tables, such as MySQL's `database`. Default: `schema`. */
  schemaField?: string;
  /** It opens files on the server, so tenants get it only when the operator allows. */
  readsLocalFiles?: boolean;
  dialect: Dialect;
  /** Describes every table at once, for SQL editors and models. Without it, tables are read one by one. */
  catalog?: CatalogQueries;
  /** For dry runs and cost limits. */
  estimate?: Estimate;
  /**
   * Signs in, with one attempt. For queries it gets the whole configuration. For look-ups and
   * tests it gets only `credentials` and those of `sessionScope` that are known.
   */
  connect(configuration: Partial<Configuration>, context: ConnectContext): Promise<OwnSession>;
  /** Proves, on a look-up session, that the rest of the configuration can run queries. */
  test?(session: OwnSession, configuration: Configuration, signal: AbortSignal): Promise<void>;
}

/** A warehouse type, ready for `createPorthole({ connectors })`. */
export type Connector = Readonly<ConnectorDefinition>;

/** The configuration field that a dataset's schema fills, and that confines a connection. */
export function schemaFieldOf(connector: Connector | undefined): string {
  return connector?.schemaField ?? 'schema';
}

export function defineConnector<Configuration, OwnSession extends Session>(
  definition: ConnectorDefinition<Configuration, OwnSession>,
): Connector {
  return definition;
}
