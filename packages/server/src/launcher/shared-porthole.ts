import { portholeOn, type Porthole } from '../create-porthole.ts';
import type { Settings } from '../options.ts';
import { createSample } from '../sample/create-sample.ts';
import { openServices, type Services } from '../services.ts';
import { exclusively } from '../store/queries.ts';
import { StoreUnavailable } from '../store/store-errors.ts';
import { settingsFromEnvironment, type Environment } from './environment.ts';

// Next.js gives pages and route handlers their own copies of a module, but one global object.
const SHARED = Symbol.for('porthole.shared');
const holder = globalThis as { [SHARED]?: Promise<Porthole> };

export async function openWithSample(settings: Settings): Promise<Services> {
  const services = await openServices(settings);
  try {
    if (settings.sample) await exclusively(services.db, 'sample', () => createSample(services));
  } catch (error) {
    // Without the DuckDB driver, say, everything else still works.
    settings.logger.warn({ reason: (error as Error).message }, 'The sample could not be made');
  }
  return services;
}

/** A bad setting stops the start. A database that is only away does not, as it may be starting too. */
async function open(settings: Settings): Promise<Porthole> {
  try {
    const services = await openWithSample(settings);
    return {
      ...portholeOn(settings, () => Promise.resolve(services)),
      close: () => services.close(),
    };
  } catch (error) {
    const { cause, message: reason } = error as Error;
    if (!(cause instanceof StoreUnavailable && cause.isAway)) throw error;
    settings.logger.warn(
      { reason },
      'Starting without the metadata database; not ready until it answers',
    );
    return portholeOn(settings, () => openWithSample(settings));
  }
}

export function openShared(settings: Settings): Promise<Porthole> {
  return (holder[SHARED] = open(settings));
}

/**
 * The process's one Porthole: the launcher's, or else one made from the environment. That one is
 * never in local mode, since nothing here knows what the server is bound to.
 */
export function sharedPorthole(env: Environment): Promise<Porthole> {
  return holder[SHARED] ?? openShared(settingsFromEnvironment(env));
}
