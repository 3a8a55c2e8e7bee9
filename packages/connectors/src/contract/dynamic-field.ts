import type { FormValues } from '@porthole/protocol';
import type { Session } from './session.ts';

export type LookupOption = string | { value: string; label: string };

export interface LookupContext<OwnSession extends Session> {
  /** Valid values of `dependsOn` and `affectedBy`, and nothing else. */
  values: FormValues;
  /** The shared sign-in for those values. Only a look-up that calls this signs in. */
  session: () => Promise<OwnSession>;
  /** The folder that holds file-based warehouses. */
  warehousesDir: string;
  signal: AbortSignal;
}

export interface Lookup<OwnSession extends Session = Session> {
  /** Top-level fields that must be filled and valid first. */
  dependsOn: string[];
  /** Top-level fields that may stay empty, but change the options when set. */
  affectedBy?: string[];
  /** Every option. The server sorts, searches, cuts and caches the list. */
  options(context: LookupContext<OwnSession>): Promise<LookupOption[]>;
}

// Kept beside the schemas, not in them, so that zod 3 and zod 4 work alike.
const lookups = new WeakMap<object, Lookup>();

/** Marks a top-level field as filled by a look-up. Apply it last, after `.optional()` and the like. */
export function dynamicField<Field extends object, OwnSession extends Session = Session>(
  field: Field,
  lookup: Lookup<OwnSession>,
): Field {
  lookups.set(field, lookup);
  return field;
}

export function lookupOf(field: object): Lookup | undefined {
  return lookups.get(field);
}
