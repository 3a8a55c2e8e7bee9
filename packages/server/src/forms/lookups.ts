import {
  modelOf,
  validValues,
  type ConfigurationModel,
  type ConnectorError,
  type Lookup,
} from '@porthole/connectors';
import type { FormSchema, FormValues, SchemaQuery } from '@porthole/protocol';
import { LRUCache } from 'lru-cache';
import type { Principal } from '../access/principal.ts';
import type { Draft } from '../connections/draft.ts';
import type { RateLimit } from '../limits/rate-limiter.ts';
import type { Services } from '../services.ts';
import { fillField, sortOptions, type Option } from './options.ts';

type Needs = Pick<Services, 'settings' | 'keyring' | 'rateLimiter' | 'signIn' | 'lookupSessions'>;

/** Counts requests that reach a warehouse. Answers from the cache are free. */
const LOOKUP_RATE: RateLimit = { what: 'look-ups', perMinute: 120 };
const CACHE_MS = 60_000;
const MAX_CACHED_OPTIONS = 1_000_000;

interface Ready {
  name: string;
  lookup: Lookup;
  values: FormValues;
  key: string;
}

/** Fills the dynamic fields of a schema. */
export class Lookups {
  readonly #services: Needs;
  readonly #running = new Map<string, Promise<Option[]>>();
  readonly #cache = new LRUCache<string, Option[]>({
    ttl: CACHE_MS,
    maxSize: MAX_CACHED_OPTIONS,
    sizeCalculation: (options) => options.length + 100,
  });

  constructor(services: Needs) {
    this.#services = services;
  }

  charge(principal: Principal): Promise<void> {
    return this.#services.rateLimiter.take(LOOKUP_RATE, principal);
  }

  async fill(
    principal: Principal,
    schema: ConfigurationModel['schema'],
    draft: Draft,
    query: Pick<SchemaQuery, 'field' | 'search' | 'refresh'>,
  ): Promise<FormSchema> {
    const { connector, tenantId } = draft;
    const properties = { ...schema.properties };
    const ready: Ready[] = [];
    for (const [name, lookup] of modelOf(connector).lookups) {
      if (!properties[name]) continue;
      const { dependsOn: required, affectedBy: optional } = lookup;
      const masked = draft.secretErrors.find(({ loc }) =>
        [...required, ...optional].includes(String(loc[0])),
      );
      const values = validValues(connector, draft.values, { required, optional });
      if (masked) {
        const error = { code: masked.type, message: masked.msg, field: masked.loc.join('.') };
        properties[name] = { ...properties[name], 'x-error': error };
      } else if (values) {
        const key = this.#services.keyring.hash([tenantId, connector.type, name, values]);
        ready.push({ name, lookup, values, key });
      }
    }

    const isKnown = ({ key }: Ready): boolean =>
      this.#running.has(key) || (!query.refresh && this.#cache.has(key));
    if (!ready.every(isKnown)) await this.charge(principal);
    for (const { key, values } of query.refresh ? ready : []) {
      this.#cache.delete(key);
      this.#services.signIn.forgetRefusal({ connector, tenantId, configuration: values });
    }

    await Promise.all(
      ready.map(async (one) => {
        const field = properties[one.name] as FormSchema;
        const search = query.field === one.name ? query.search : undefined;
        properties[one.name] = await this.#options(draft, one).then(
          (options) => fillField(field, options, { search, chosen: draft.values[one.name] }),
          ({ code, message, field: blamed = one.name }: ConnectorError) => ({
            ...field,
            'x-error': { code, message, field: blamed },
          }),
        );
      }),
    );
    return { ...schema, properties };
  }

  /** A look-up goes on when its caller leaves: the form's next request usually wants it too. */
  #options({ connector, tenantId }: Draft, { lookup, values, key }: Ready): Promise<Option[]> {
    const known = this.#cache.get(key) ?? this.#running.get(key);
    if (known) return Promise.resolve(known);
    const { lookupSessions, settings } = this.#services;
    const running = lookupSessions
      .run({ connector, tenantId, configuration: values }, async (session, signal) => {
        const context = { values, session, signal, warehousesDir: settings.warehousesDir };
        const options = sortOptions(await lookup.options(context));
        this.#cache.set(key, options);
        return options;
      })
      .finally(() => this.#running.delete(key));
    this.#running.set(key, running);
    return running;
  }
}
