export interface RoleGrants {
  /** Absent: all of them. */
  warehouses?: string[];
  /** Warehouses that the role sees but cannot run queries on. */
  monitoredWarehouses?: string[];
  /** Absent: all of them. */
  databases?: string[];
}

/** The stand-in's one account and user, and how it behaves. Tests may change it at any time. */
export interface SnowflakeSettings {
  account: string;
  username: string;
  password: string;
  /** A programmatic access token. */
  accessToken: string;
  oauthToken: string;
  /** The user's RSA_PUBLIC_KEY, as PEM. */
  publicKey?: string;
  /** The first is the user's default. */
  roles: Record<string, RoleGrants>;
  warehouses: string[];
  defaultWarehouse?: string;
  /** Databases that are only names, for lists too long to create. */
  emptyDatabases: string[];
  /** Refuses a correct password, as Snowflake does for want of a second factor. */
  requireMfa?: boolean;
  /** Refuses USE ROLE and USE SECONDARY ROLES, as for a token restricted to one role. */
  restricted?: boolean;
  /** Accepts requests and never answers. */
  silent?: boolean;
  /** Answers every request with this HTTP status. */
  failWith?: number;
  /** Answers every request with a redirect to this origin. */
  redirectTo?: string;
  /** SELECT and SHOW stay pending for this long. */
  delayMs?: number;
  /** Rows after this many come in chunks of that size. */
  chunkRows: number;
  /** The origin that chunk URLs name. Absent: the stand-in's own. */
  chunkOrigin?: string;
  /** Answers 404 for every chunk. */
  missingChunks?: boolean;
}

export function defaultSettings(): SnowflakeSettings {
  return {
    account: 'myorg-myaccount',
    username: 'REPORTING',
    password: 'p@ss/w%20rd',
    accessToken: 'stand-in-access-token',
    oauthToken: 'ver:1-hint:stand-in',
    roles: { PUBLIC: { warehouses: [], databases: [] }, ANALYST: {} },
    warehouses: ['COMPUTE_WH'],
    emptyDatabases: [],
    chunkRows: 5000,
  };
}

export interface SessionState {
  role: string;
  warehouse: string | undefined;
  database?: string | undefined;
  schema?: string | undefined;
  timezone: string;
}

/** An answer with `success: false`. */
export class Refusal extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
