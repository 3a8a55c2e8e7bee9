import { QueryScheduler } from './chart/query-scheduler.ts';
import { Transport, type TransportOptions } from './transport/transport.ts';

export interface ClientOptions extends TransportOptions {
  /** How many chart requests run at once. Default 6. */
  maxConcurrentQueries?: number | undefined;
}

/** One server, one token and one queue, shared by the widgets of a provider. */
export interface PortholeClient {
  transport: Transport;
  scheduler: QueryScheduler;
}

export function createClient(options: ClientOptions): PortholeClient {
  const transport = new Transport(options);
  return { transport, scheduler: new QueryScheduler(transport, options.maxConcurrentQueries) };
}
