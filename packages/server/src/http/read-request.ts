import { idSchema, type FieldIssue } from '@porthole/protocol';
import type { z } from 'zod';
import { ApiError, badRequest, invalidFields, notFound } from './api-error.ts';
import type { AppContext } from './context.ts';

const MAX_BODY_BYTES = 1024 * 1024;
const MAX_JSON_DEPTH = 32;

function requireWithin(size: number, maxBytes: number): void {
  if (size > maxBytes)
    throw new ApiError(413, 'too_large', `The request body is larger than ${maxBytes} bytes.`);
}

export async function readBytes(
  c: AppContext,
  maxBytes = MAX_BODY_BYTES,
): Promise<Buffer<ArrayBuffer>> {
  requireWithin(Number(c.req.header('content-length')), maxBytes);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of c.req.raw.body ?? []) {
    requireWithin((size += chunk.length), maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readText(c: AppContext, maxBytes = MAX_BODY_BYTES): Promise<string> {
  const declared = c.req.header('content-length');
  if (declared === undefined) return new TextDecoder().decode(await readBytes(c, maxBytes));
  requireWithin(Number(declared), maxBytes);
  return c.req.raw.text();
}

const forms = new WeakMap<Request, Promise<Map<string, string>>>();

async function parseForm(text: string, type: string): Promise<Map<string, string>> {
  // curl labels any body as a form unless told otherwise.
  if (/^\s*\{/.test(text)) return new Map([['form_data', text]]);
  const fields = await new Response(text, { headers: { 'content-type': type } })
    .formData()
    .catch(() => {
      throw badRequest('The request is not a readable form.');
    });
  return new Map(
    [...fields].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : [])),
  );
}

/** The text fields of a posted form, or undefined for any other body. It may be read many times. */
export function readForm(c: AppContext): Promise<Map<string, string>> | undefined {
  const type = c.req.header('content-type') ?? '';
  if (!/^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type)) return undefined;
  const form = forms.get(c.req.raw) ?? readText(c).then((text) => parseForm(text, type));
  forms.set(c.req.raw, form);
  return form;
}

function isTooDeep(value: unknown, depthLeft: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depthLeft === 0 || Object.values(value).some((inner) => isTooDeep(inner, depthLeft - 1));
}

/** Whole numbers beyond 2^53, and decimals longer than any double is printed, become text. */
function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  const source = context?.source ?? '';
  if (typeof value !== 'number' || !/^-?[\d.]{16,}$/.test(source)) return value;
  const isRounded = source.includes('.')
    ? source.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > 17
    : !Number.isSafeInteger(value);
  return isRounded ? source : value;
}

interface JsonOptions {
  /** For bodies whose numbers are compared with a warehouse's. */
  keepsDigits?: boolean;
}

export function parseJson(text: string, { keepsDigits }: JsonOptions = {}): unknown {
  let value: unknown;
  try {
    const reviver = keepsDigits && /[\d.]{16}/.test(text) ? keepDigits : undefined;
    value = JSON.parse(text.replace(/^\uFEFF/, ''), reviver);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw badRequest('Request is not JSON');
  }
  if (isTooDeep(value, MAX_JSON_DEPTH)) {
    throw badRequest(`The request nests deeper than ${MAX_JSON_DEPTH} levels.`);
  }
  return value;
}

/** A union reports only "invalid input"; the member that got furthest knows why. */
function toFieldIssues(issue: z.core.$ZodIssue, prefix: PropertyKey[]): FieldIssue[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === 'invalid_union') {
    const [closest] = issue.errors
      .filter((member) => member.some((inner) => inner.path.length > 0))
      .toSorted((a, b) => a.length - b.length);
    if (closest) return closest.flatMap((inner) => toFieldIssues(inner, path));
  }
  const loc = path.map((key) => (typeof key === 'number' ? key : String(key)));
  return [{ loc, msg: issue.message, type: issue.code }];
}

export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw invalidFields(
    parsed.error.issues.slice(0, 50).flatMap((issue) => toFieldIssues(issue, [])),
  );
}

/** The JSON body. An empty body reads as `whenEmpty`, if that is given. */
export async function readJson<Output>(
  c: AppContext,
  schema: z.ZodType<Output>,
  whenEmpty?: unknown,
): Promise<Output> {
  const text = await readText(c);
  return parseInput(schema, text === '' && whenEmpty !== undefined ? whenEmpty : parseJson(text));
}

export function readQuery<Output>(c: AppContext, schema: z.ZodType<Output>): Output {
  return parseInput(schema, c.req.query());
}

/** An id in the path. */
export function readId(c: AppContext, name = 'id'): number {
  const id = idSchema.safeParse(c.req.param(name));
  if (!id.success) throw notFound('An object with that id');
  return id.data;
}
