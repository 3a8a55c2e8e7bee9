import type { PortholeClient, PortholeError, Transport } from '@porthole/client';
import { createContext, useContext, type ComponentType, type Context } from 'react';

/** Replacements for what widgets show in place of data. */
export interface StateComponents {
  Loading?: ComponentType;
  Empty?: ComponentType;
  Error?: ComponentType<{ error: PortholeError; retry: () => void }>;
}

interface PortholeScope {
  client: PortholeClient;
  transport: Transport;
  locale: string | undefined;
  timeZone: string | undefined;
  components: StateComponents;
}

export const PortholeContext: Context<PortholeScope | undefined> = createContext<
  PortholeScope | undefined
>(undefined);

export function usePorthole(): PortholeScope {
  const scope = useContext(PortholeContext);
  if (!scope) throw new Error('Porthole widgets and hooks need a <PortholeProvider> above them.');
  return scope;
}
