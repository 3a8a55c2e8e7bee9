import type { QueryObject } from '@porthole/protocol';
import { labelText } from '../label-text.ts';
import { checkLimit, checkSize, LIMITS } from '../limits.ts';
import { divide, type Cell } from '../numbers/decimal.ts';
import {
  flatTable,
  keyColumns,
  nameOf,
  processedOf,
  tableOf,
  type Column,
  type Table,
} from '../table.ts';
import { depthsOf, headingsOf, totalWord, type Heading, type Side } from './pivot-side.ts';
import { totalsQuery, type Reshaping } from './reshaping.ts';

export interface PivotLayout {
  rows: Side;
  columns: Side;
  metricsInRows: boolean;
  /** Whether the metric is the innermost heading, not the outermost. */
  metricLast: boolean;
  /** Shows each figure as a share of this total. */
  shareOf?: 'total' | 'rows' | 'columns';
}

/** How many row dimensions and column dimensions a query keeps. */
type Depths = [rows: number, columns: number];

function depthsNeeded({ rows, columns, shareOf }: PivotLayout): Depths[] {
  const shown = depthsOf(rows).flatMap((down) =>
    depthsOf(columns).map((across): Depths => [down, across]),
  );
  const wholes = shareOf
    ? shown.map(([down, across]): Depths => [
        shareOf === 'rows' ? down : 0,
        shareOf === 'columns' ? across : 0,
      ])
    : [];
  return [...new Map([...shown, ...wholes].map((depths) => [depths.join(), depths])).values()];
}

function dimensionsAt({ rows, columns }: PivotLayout, [down, across]: Depths): string[] {
  return [...rows.dimensions.slice(0, down), ...columns.dimensions.slice(0, across)];
}

interface Line {
  heading: Heading;
  key: string;
  metric?: Column;
}

function linesOf(headings: Heading[], metrics: Column[] | undefined, metricLast: boolean): Line[] {
  const lines = headings.map((heading) => ({ heading, key: JSON.stringify(heading) }));
  if (!metrics) return lines;
  return metricLast
    ? lines.flatMap((line) => metrics.map((metric) => ({ ...line, metric })))
    : metrics.flatMap((metric) => lines.map((line) => ({ ...line, metric })));
}

/** Finds a figure by its row's key, its column's key and its metric, in whichever result has it. */
function figureFinder(
  layout: PivotLayout,
  tables: Table[],
  depths: Depths[],
): (row: string, column: string, metric: string) => unknown {
  const places = new Map<string, Map<string, [Map<string, unknown[]>, number]>>();
  tables.forEach((table, at) => {
    const [down, across] = depths[at] as Depths;
    const keys = keyColumns(table, dimensionsAt(layout, [down, across]));
    const byName = new Map(table.columns.map((column) => [nameOf(column), column.values]));
    for (let row = 0; row < table.rowCount; row += 1) {
      const heading = keys.map(({ values }) => values[row]);
      const columnKey = JSON.stringify(heading.slice(down));
      const inColumn = places.get(columnKey) ?? new Map<string, [Map<string, unknown[]>, number]>();
      places.set(columnKey, inColumn.set(JSON.stringify(heading.slice(0, down)), [byName, row]));
    }
  });
  return (row, column, metric) => {
    const place = places.get(column)?.get(row);
    return place?.[0].get(metric)?.[place[1]] ?? null;
  };
}

function rowHeadings(keys: Column[], lines: Line[]): Column[] {
  return keys.map((key, level) => {
    const hasWords = key.kind !== 'string' && lines.some(({ heading }) => heading.length === level);
    const values = lines.map(({ heading }) => {
      if (level >= heading.length) return totalWord(heading, level);
      return hasWords ? labelText(heading[level], key.kind) : heading[level];
    });
    return hasWords ? { parts: key.parts, kind: 'string', values } : { ...key, values };
  });
}

function layOut(layout: PivotLayout, tables: Table[], depths: Depths[]): Table {
  const { metricsInRows, metricLast, shareOf } = layout;
  const main = tables[0] as Table;
  const dimensions = dimensionsAt(layout, depths[0] as Depths);
  const metrics = main.columns.filter((column) => !dimensions.includes(nameOf(column)));
  const [down, across] = [headingsOf(main, layout.rows), headingsOf(main, layout.columns)];
  const [tall, wide] = metricsInRows ? [metrics.length, 1] : [1, metrics.length];
  checkSize(down.headings.length * tall, across.headings.length * wide);
  const rows = linesOf(down.headings, metricsInRows ? metrics : undefined, metricLast);
  const find = figureFinder(layout, tables, depths);
  const withMetric = <Part>(parts: Part[], metric: Part[]): Part[] =>
    metricLast ? [...parts, ...metric] : [...metric, ...parts];
  const names = new Map(metrics.map((metric) => [metric, nameOf(metric)]));
  const kinds = new Set(metrics.map(({ kind }) => kind));

  const figures = linesOf(across.headings, metricsInRows ? undefined : metrics, metricLast).map(
    ({ heading, key, metric }): Column => {
      const kind = metric?.kind ?? (kinds.size === 1 ? (metrics[0] as Column).kind : 'string');
      const labels = across.keys.map((one, level) =>
        level < heading.length ? labelText(heading[level], one.kind) : totalWord(heading, level),
      );
      const parts = withMetric(labels, metric ? [nameOf(metric)] : []);
      const values = rows.map((row) => {
        const source = (metric ?? row.metric) as Column;
        const name = names.get(source) as string;
        const figure = find(row.key, key, name);
        if (!shareOf || source.kind !== 'number') return figure;
        return divide(
          figure as Cell,
          find(
            shareOf === 'rows' ? row.key : '[]',
            shareOf === 'columns' ? key : '[]',
            name,
          ) as Cell,
        );
      });
      return {
        parts: parts.length > 0 ? parts : ['Value'],
        kind,
        type: shareOf ? undefined : metric?.type,
        values,
      };
    },
  );
  const metricHeading: Column[] = metricsInRows
    ? [
        {
          parts: ['Metric'],
          kind: 'string',
          values: rows.map(({ metric }) => names.get(metric as Column)),
        },
      ]
    : [];
  return flatTable(
    [...withMetric(rowHeadings(down.keys, rows), metricHeading), ...figures],
    rows.length,
  );
}

export function pivotTable(query: QueryObject, layout: PivotLayout): Reshaping {
  const depths = depthsNeeded(layout);
  checkLimit(depths.length - 1, LIMITS.totalsQueries, 'queries for totals');
  return {
    queries: depths.slice(1).map((one) => totalsQuery(query, dimensionsAt(layout, one))),
    apply(processed, parts) {
      const { frame, index } = processed;
      if (frame.rowCount === 0) return processed;
      const main = { ...frame, columns: [...index, ...frame.columns] };
      return processedOf(layOut(layout, [main, ...parts].map(tableOf), depths));
    },
  };
}
