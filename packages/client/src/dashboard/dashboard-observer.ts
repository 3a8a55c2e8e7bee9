import { Observer } from '../observer/observer.ts';
import { toPortholeError, type PortholeError } from '../transport/porthole-error.ts';
import type { Transport } from '../transport/transport.ts';
import { readDashboard, type DashboardData } from './dashboard-calls.ts';

export interface DashboardLoad {
  status: 'loading' | 'ready' | 'error';
  data: DashboardData | undefined;
  error: PortholeError | undefined;
}

/** One dashboard's definition. */
export class DashboardObserver extends Observer<DashboardLoad> {
  readonly #transport: Transport;
  readonly #id: number | string;

  constructor(transport: Transport, id: number | string, prefetched?: DashboardData) {
    const data =
      prefetched &&
      [String(prefetched.dashboard.id), prefetched.dashboard.slug].includes(String(id))
        ? prefetched
        : undefined;
    super({ status: data ? 'ready' : 'loading', data, error: undefined });
    this.#transport = transport;
    this.#id = id;
  }

  readonly reload = async (): Promise<void> => {
    const signal = this.begin();
    this.update({ status: 'loading', error: undefined });
    try {
      const data = await readDashboard(this.#transport, this.#id, signal);
      if (!signal.aborted) this.update({ status: 'ready', data });
    } catch (error) {
      if (!signal.aborted)
        this.update({ status: 'error', data: undefined, error: toPortholeError(error) });
    }
  };

  /** Takes what was just saved. */
  readonly replace = (data: DashboardData): void => {
    this.cancel();
    this.update({ status: 'ready', data, error: undefined });
  };
}
