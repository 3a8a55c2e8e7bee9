import type { FormSchema, FormValues, LoadSchema, LoadSchemaOptions } from '@porthole/react';
import { warehouseSchema } from './warehouse-schema.ts';

type Request = Omit<LoadSchemaOptions, 'signal'>;

/** Gives the keywords that a look-up adds to its field. */
type LookUp = (values: FormValues, request: Request) => FormSchema | Promise<FormSchema>;

const SCHEMAS: Record<string, string[]> = {
  FINANCE: ['BUDGETS', 'INVOICES', 'LEDGER'],
  MARKETING: ['CAMPAIGNS', 'WEB_EVENTS'],
  SALES: ['CUSTOMERS', 'FORECASTS', 'ORDERS'],
};

const WORKING: Record<string, LookUp> = {
  database: () => ({ enum: Object.keys(SCHEMAS) }),
  schema: ({ database }) => ({ enum: SCHEMAS[String(database)] ?? [] }),
};

/** A backend that fills each dynamic field once what it depends on has a value. */
export function backend(
  lookUps: Record<string, LookUp> = {},
  schema: FormSchema = warehouseSchema,
): (values: FormValues, request: Request) => Promise<FormSchema> {
  return async (values, request) => {
    const properties = { ...schema.properties };
    for (const [name, field] of Object.entries(properties)) {
      if (!field['x-dependsOn']?.every((parent) => values[parent])) continue;
      properties[name] = {
        ...field,
        ...(await (lookUps[name] ?? WORKING[name])?.(values, request)),
      };
    }
    return { ...schema, properties };
  };
}

export function fixed(schema: FormSchema): LoadSchema {
  return () => Promise.resolve(schema);
}

export function customerDatabases(count: number): string[] {
  return Array.from({ length: count }, (_, at) => `CUSTOMER_${String(at + 1).padStart(5, '0')}`);
}
