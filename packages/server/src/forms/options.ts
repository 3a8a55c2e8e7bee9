import { withOptions, type LookupOption } from '@porthole/connectors';
import type { FormSchema } from '@porthole/protocol';

/** More than these are reached by searching. */
const MAX_OPTIONS = 10_000;

export interface Option {
  value: string;
  label: string;
}

const byLabel = new Intl.Collator('en', { numeric: true });

export function sortOptions(found: LookupOption[]): Option[] {
  const options = found.map((one) => (typeof one === 'string' ? { value: one, label: one } : one));
  const distinct = new Map(options.map((option) => [option.value, option]));
  return [...distinct.values()].toSorted((a, b) => byLabel.compare(a.label, b.label));
}

/** A field with as many options as fit. What is chosen is always among them, so it validates. */
export function fillField(
  field: FormSchema,
  options: Option[],
  { search, chosen }: { search: string | undefined; chosen: unknown },
): FormSchema {
  const needle = search?.trim().toLowerCase();
  const matching = needle
    ? options.filter(({ value, label }) => `${label}\n${value}`.toLowerCase().includes(needle))
    : options;
  const kept = new Set([chosen].flat());
  const shown = matching.filter((option, index) => index < MAX_OPTIONS || kept.has(option.value));
  const isLabelled = shown.some(({ value, label }) => value !== label);
  return {
    ...withOptions(field, {
      enum: shown.map(({ value }) => value),
      ...(isLabelled && { 'x-enumNames': shown.map(({ label }) => label) }),
    }),
    ...(shown.length < matching.length && { 'x-truncated': true }),
  };
}
