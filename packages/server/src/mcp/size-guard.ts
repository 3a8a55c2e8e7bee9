import { CHARACTERS_PER_TOKEN } from '../ask/schema-text.ts';
import type { ToolData } from './tool.ts';

const sizeOf = (value: unknown): number => JSON.stringify(value).length;
const LONGEST_TEXT = 2000;

function withShortTexts(value: unknown, length: number): unknown {
  if (typeof value === 'string')
    return value.length > length ? `${value.slice(0, length).toWellFormed()}… (cut)` : value;
  if (Array.isArray(value)) return value.map((item) => withShortTexts(item, length));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [name, withShortTexts(inner, length)]),
  );
}

/** Cuts long texts and then the largest lists until a result fits, and says so. */
export function withinBudget(
  data: ToolData,
  tokens: number,
  narrowing = 'Ask for less.',
): ToolData {
  // A result is sent twice: as text, and as structured content.
  const budget = (tokens * CHARACTERS_PER_TOKEN) / 2;
  if (sizeOf(data) <= budget) return data;
  const notice = `This result was cut to fit ${tokens} tokens. ${narrowing}`;
  const cut: ToolData = {
    ...(withShortTexts(data, Math.min(LONGEST_TEXT, budget / 4)) as ToolData),
    truncated: true,
    notice,
  };

  const largestFirst = Object.keys(data).sort(
    (a, b) => sizeOf(cut[b] ?? null) - sizeOf(cut[a] ?? null),
  );
  for (const name of largestFirst) {
    let excess = sizeOf(cut) - budget;
    if (excess <= 0) break;
    const value = cut[name];
    if (!Array.isArray(value)) {
      if (typeof value === 'object') cut[name] = undefined;
      continue;
    }
    let length = value.length;
    while (length > 0 && excess > 0) excess -= sizeOf(value[(length -= 1)] ?? null) + 1;
    cut[name] = value.slice(0, length);
    if (name === 'rows') cut.row_count = length;
  }
  return cut;
}
