// What JSON Forms' declarations take from Ajv's.
export interface ErrorObject {
  keyword: string;
  instancePath: string;
  message?: string;
}
export type Options = unknown;
export type ValidateFunction = unknown;
type Ajv = unknown;
export type { Ajv as default };
