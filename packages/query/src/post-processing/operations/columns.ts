import { z } from 'zod';
import { refuse } from '../limits.ts';
import { listOf, mapOf, mapping, names, operation } from '../operation.ts';
import {
  columnsNamed,
  metricLevel,
  metricOf,
  nameOf,
  presentParts,
  renamed,
  type Column,
  type Table,
} from '../table.ts';

const levelSchema = z.union([z.number().int(), z.string()]);

function levelAt({ levels }: Table, level: number | string, option: string): number {
  const at =
    typeof level === 'string' ? levels.indexOf(level) : level < 0 ? level + levels.length : level;
  if (at < 0 || at >= levels.length)
    refuse(
      `the option "${option}" names the level ${JSON.stringify(level)}, which the columns do not have.`,
    );
  return at;
}

function renameAt(table: Table, level: number, newNames: Map<string, string | null>): Table {
  const columns = table.columns.map((column) => {
    const old = column.parts[level];
    const name = typeof old === 'string' ? newNames.get(old) : undefined;
    return name === undefined ? column : renamed(column, level, name);
  });
  return { ...table, columns };
}

export const flatten = operation(
  z.strictObject({
    reset_index: z.boolean().default(true),
    drop_levels: listOf(levelSchema).default([]),
  }),
  (table, options) => {
    const dropped = new Set(
      table.levels.length > 1
        ? options.drop_levels.map((one) => levelAt(table, one, 'drop_levels'))
        : [],
    );
    if (dropped.size === table.levels.length) refuse('the option "drop_levels" leaves no level.');
    const columns = table.columns.map((column): Column => {
      const kept = { ...column, parts: column.parts.filter((_, level) => !dropped.has(level)) };
      return {
        ...column,
        parts: [nameOf(kept)],
        joinedFrom: column.joinedFrom ?? presentParts(kept),
      };
    });
    return options.reset_index
      ? { ...table, levels: [null], index: [], columns: [...table.index, ...columns] }
      : { ...table, levels: [null], columns };
  },
);

export const rename = operation(
  z.strictObject({
    columns: mapOf(z.string().nullable()),
    level: levelSchema.optional(),
    inplace: z.boolean().optional(),
  }),
  (table, { columns, level }) => {
    const at = level === undefined ? metricLevel(table) : levelAt(table, level, 'level');
    const existing = new Set(table.columns.map(({ parts }) => parts[at]));
    for (const name of columns.keys())
      if (!existing.has(name)) refuse(`rename names the column "${name}", which does not exist.`);
    const wanted = [...columns.values()];
    if (wanted.length > 0 && wanted.every((name) => name !== null && existing.has(name)))
      refuse(`rename cannot use the name "${wanted[0]}", which is taken.`);
    return renameAt(table, at, columns);
  },
);

export const select = operation(
  z.strictObject({
    columns: names.default([]),
    exclude: names.default([]),
    rename: mapping.optional(),
  }),
  (table, options) => {
    for (const name of [...options.exclude, ...(options.rename?.keys() ?? [])])
      columnsNamed(table, name);
    const chosen =
      options.columns.length > 0
        ? [...new Set(options.columns)].flatMap((name) => columnsNamed(table, name))
        : table.columns;
    const excluded = new Set<string | null>(options.exclude);
    const columns = chosen.filter((column) => !excluded.has(metricOf(table, column)));
    return renameAt({ ...table, columns }, metricLevel(table), options.rename ?? new Map());
  },
);
