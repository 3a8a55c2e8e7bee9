import { z } from 'zod';

export interface ReadResponse<Result> {
  result: Result;
}

export interface ListResponse<Result> {
  count: number;
  result: Result[];
}

export interface CreateResponse<Result> {
  id: number;
  result: Result;
}

/** One invalid value. `loc`, `msg` and `type` are named as Pydantic names them. */
export interface FieldIssue {
  /** The path to the value, such as `['auth', 'password']`. */
  loc: (string | number)[];
  msg: string;
  type: string;
}

export interface ErrorDetails {
  errors?: FieldIssue[];
  /** The dotted path of the one field to mend. */
  field?: string;
  /** The generated SQL that failed. */
  sql?: string;
  /** What stands in the way of a delete. */
  used_by?: { type: string; id: number; name: string }[];
}

export interface ErrorResponse {
  message: string;
  code: string;
  details?: ErrorDetails;
}

const MAX_PAGE_SIZE = 1000;

export const pageQuerySchema = z.object({
  page: z.coerce.number().int().min(0).max(1_000_000).default(0),
  page_size: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(100),
  search: z.string().max(250).optional(),
});
export type PageQuery = z.output<typeof pageQuerySchema>;

/** Superset's clients send ids as numbers or as their digits. */
export const idSchema = z
  .union([z.number(), z.string().regex(/^\d+$/).transform(Number)], 'Expected an integer id')
  .pipe(z.int().min(1).max(2_147_483_647));

const withoutNul = z
  .string()
  .refine((text) => !text.includes('\0'), 'Must not contain a NUL character');

/** What a person calls an object. */
export const nameSchema = withoutNul.trim().min(1).max(250);

/** A name in a warehouse, used exactly as written. */
export const identifierSchema = withoutNul.min(1).max(1000);

export const descriptionSchema = withoutNul.max(10_000);

/** Seconds for which results are reused. 0 and -1 turn caching off. */
export const cacheTimeoutSchema = z.int().min(-1).max(2_147_483_647);

/** What every stored object carries. */
export interface StoredObject {
  id: number;
  /** Null when the object belongs to the operator. */
  tenant_id: string | null;
  owner: string;
  /** Whether the caller may change or delete it. */
  can_edit: boolean;
  created_on: string;
  changed_on: string;
}
