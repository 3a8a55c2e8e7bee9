import type {
  AskRequest,
  AskResult,
  CatalogTable,
  SqlDatabase,
  SqlResult,
} from '@porthole/protocol';
import type { OnJob } from '../transport/request-long.ts';

export type SqlTransport = 'rest' | 'mcp';

/** What a connection may leave open. */
export interface SqlDefaults {
  /** The database within the connection. */
  database?: string | undefined;
  /** Where tables named without a schema are. */
  schema?: string | undefined;
}

export interface Place extends SqlDefaults {
  connectionId: number;
}

export interface SqlCall {
  sql: string;
  limit?: number;
  offset?: number;
  dry_run?: boolean;
}

/** Set when an MCP result was cut to the server's size limit, which shortens long texts too. */
export interface Cut {
  wasCut?: boolean;
}

/** What the SQL editor and questions need of a server, whichever way they reach it. */
export interface SqlApi {
  databases: (signal: AbortSignal) => Promise<SqlDatabase[]>;
  /** Where there is a `describe`, the tables come without their columns. */
  tables: (place: Place, signal: AbortSignal) => Promise<CatalogTable[]>;
  describe?: (place: Place, table: CatalogTable, signal: AbortSignal) => Promise<CatalogTable>;
  run: (
    place: Place,
    call: SqlCall,
    signal: AbortSignal,
    onJob?: OnJob,
  ) => Promise<SqlResult & Cut>;
  ask: (
    place: Place,
    call: Pick<AskRequest, 'question' | 'history'>,
    signal: AbortSignal,
    onJob?: OnJob,
  ) => Promise<AskResult & Cut>;
}
