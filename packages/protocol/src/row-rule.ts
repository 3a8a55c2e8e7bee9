import { z } from 'zod';
import {
  descriptionSchema,
  idSchema,
  nameSchema,
  pageQuerySchema,
  type StoredObject,
} from './envelope.ts';
import { sqlTextSchema } from './query-object-schema.ts';

export interface SavedRowRule extends StoredObject {
  name: string;
  description: string | null;
  /** `Regular` applies to `roles`, or to everyone when that is empty. `Base` applies to all others. */
  filter_type: 'Regular' | 'Base';
  tables: { id: number; table_name: string; schema: string | null }[];
  roles: string[];
  /** Of the rules that share one, a row need satisfy only one. */
  group_key: string | null;
  clause: string;
}

const datasetReference = z.union([idSchema, z.object({ id: idSchema }).transform(({ id }) => id)]);

// Strict, since a mistyped key could leave a rule applying to nobody.
export const rowRuleUpdateSchema = z.strictObject({
  name: nameSchema.optional(),
  description: descriptionSchema.nullish(),
  filter_type: z.enum(['Regular', 'Base']).optional(),
  tables: z.array(datasetReference).min(1).max(1000).optional(),
  roles: z.array(nameSchema).max(100).optional(),
  group_key: z.string().trim().max(250).nullish(),
  clause: sqlTextSchema.trim().min(1).optional(),
});

export const rowRuleInputSchema = rowRuleUpdateSchema.required({
  name: true,
  tables: true,
  clause: true,
});

/** With neither `tenant_id` nor `all_tenants`, it is for the users of the dataset's own owner. */
export const datasetGrantSchema = z
  .strictObject({
    permission: z.enum(['read', 'sql']),
    tenant_id: nameSchema.nullish(),
    all_tenants: z.boolean().optional(),
    role: nameSchema.nullish(),
    user: nameSchema.nullish(),
  })
  .refine(
    ({ tenant_id, all_tenants }) => !(tenant_id && all_tenants),
    'Give tenant_id or all_tenants, not both',
  );
export type DatasetGrant = z.output<typeof datasetGrantSchema>;

export const datasetGrantsSchema = z.strictObject({
  grants: z.array(datasetGrantSchema).max(5000),
});

export const rowRuleListQuerySchema = pageQuerySchema.extend({ dataset_id: idSchema.optional() });
