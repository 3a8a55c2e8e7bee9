import type { Transport } from '@porthole/client';
import { createContext, useContext, type Context } from 'react';

interface PortholeScope {
  transport: Transport;
  locale: string | undefined;
}

export const PortholeContext: Context<PortholeScope | undefined> = createContext<
  PortholeScope | undefined
>(undefined);

export function usePorthole(): PortholeScope {
  const scope = useContext(PortholeContext);
  if (!scope) throw new Error('Porthole widgets and hooks need a <PortholeProvider> above them.');
  return scope;
}
