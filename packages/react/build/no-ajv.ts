/**
 * Stands in for `ajv` and `ajv-formats`, which JSON Forms imports for its default validator. The
 * forms bring their own, as Ajv is large and needs `unsafe-eval`.
 */
export default function noAjv(): never {
  throw new Error('Ajv is not part of @porthole/react.');
}
