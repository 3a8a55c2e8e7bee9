import type { FormSchema } from '@porthole/protocol';
import type { FieldOption } from './field.ts';
import { isBlank, isSame } from './values.ts';

export const NO_OPTIONS: FieldOption[] = [];

const collator = new Intl.Collator(undefined, { numeric: true });
const lists = new WeakMap<unknown[], { names: unknown; options: FieldOption[] }>();
const foldedLabels = new WeakMap<FieldOption[], string[]>();

export function valueLabel(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** A fixed list keeps its author's order. A looked-up one is sorted by label. */
export function optionsOf(schema: FormSchema): FieldOption[] {
  const { enum: values, 'x-enumNames': names } = schema;
  if (!Array.isArray(values)) return NO_OPTIONS;
  const known = lists.get(values);
  if (known && known.names === names) return known.options;
  const options = values
    .map((value, index) => ({ value, label: valueLabel(names?.[index] ?? value) }))
    .filter(({ value }) => !isBlank(value));
  if (schema['x-dynamic']) options.sort((a, b) => collator.compare(a.label, b.label));
  lists.set(values, { names, options });
  return options;
}

export function indexOfValue(options: FieldOption[], value: unknown): number {
  if (isBlank(value)) return -1;
  return typeof value === 'object'
    ? options.findIndex((option) => isSame(option.value, value))
    : options.findIndex((option) => option.value === value);
}

function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/\p{M}/gu, '') : lower;
}

/** Ignores case and accents. Exact matches come first, then labels that start with the text. */
export function filterOptions(options: FieldOption[], text: string): FieldOption[] {
  const typed = text.trim();
  const wanted = fold(typed);
  if (!wanted) return options;
  const labels = foldedLabels.get(options) ?? options.map(({ label }) => fold(label));
  foldedLabels.set(options, labels);
  const exact: FieldOption[] = [];
  const leading: FieldOption[] = [];
  const others: FieldOption[] = [];
  // A plain loop, as it runs on every key, over thousands, before the engine has warmed up.
  for (let index = 0; index < options.length; index += 1) {
    const option = options[index] as FieldOption;
    const label = labels[index] as string;
    const at = label.indexOf(wanted);
    if (at === 0 && option.label === typed) exact.unshift(option);
    else if (option.value === text || (at === 0 && label === wanted)) exact.push(option);
    else if (at >= 0) (at === 0 ? leading : others).push(option);
  }
  return exact.concat(leading, others);
}
