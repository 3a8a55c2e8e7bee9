import {
  PortholeError,
  toPortholeError,
  type ChartData,
  type ChartTypeLookup,
  type ChartViewState,
  type TypeQueries,
} from '@porthole/client';
import type { FormSchema, QueryFilter } from '@porthole/protocol';
import { useMemo, useSyncExternalStore, type ComponentType } from 'react';
import { builtInTypes } from './built-in-types.ts';
import type { ResultColumn } from './format/result-columns.ts';

export interface ChartViewProps {
  data: ChartData;
  /** The columns of the first result, with their titles and formats. */
  columns: ResultColumn[];
  locale: string | undefined;
  /** What screen readers call the chart. */
  label: string;
  /** Sorts or pages through the server. */
  onViewChange: (view: ChartViewState) => void;
  /**
   * Call it with the values of the query's columns, by label, at the point that was chosen. `detail`
   * asks for its rows, as a right click does. Undefined when nothing would come of it.
   */
  onPick: ((values: Record<string, unknown>, intent?: 'select' | 'detail') => void) | undefined;
  /** Whether such a point is in the selection. Undefined when nothing is selected. */
  isSelected: ((values: Record<string, unknown>) => boolean) | undefined;
  /** Offers the picture for download. Pass undefined on unmount. */
  onImage: (draw: (() => Promise<Blob>) | undefined) => void;
}

export interface ChartSelection {
  /** The point's values, by the labels of the query's columns. */
  values: Record<string, unknown>;
  /** Filters that keep only its rows. */
  filters: QueryFilter[];
}

export interface ChartType {
  /** What `viz_type` and a definition's `type` call it. */
  name: string;
  /** What the explorer calls it. */
  title: string;
  /** Downloads the view on first need. */
  load: () => Promise<{ default: ComponentType<ChartViewProps> }>;
  /** Default: the chart's query as it is. */
  queries?: TypeQueries | undefined;
  /** The least and the most that it draws. The explorer keeps to them. */
  columns?: [min: number, max: number];
  metrics?: [min: number, max: number];
  /** The JSON Schema of its options, which the explorer shows as a form. */
  optionsSchema?: FormSchema;
  /** The view can be read as it is, so screen readers need no table beside it. */
  isReadable?: boolean;
}

let types: readonly ChartType[] = builtInTypes;
const views = new WeakMap<ChartType, ComponentType<ChartViewProps>>();
const listeners = new Set<() => void>();

let expected: Promise<unknown> | undefined;

/** Until this settles, a chart waits for a type that is unknown. */
export function expectChartTypes(arrival: Promise<unknown>): void {
  expected = arrival;
}

function replaceTypes(next: ChartType[]): void {
  types = next;
  for (const listener of listeners) listener();
}

/** Adds a type, or stands in for one of the same name, until the returned function is called. */
export function registerChartType(type: ChartType): () => void {
  replaceTypes([...types, type]);
  return () => replaceTypes(types.filter((one) => one !== type));
}

export function findChartType(name: string): ChartType | undefined {
  return types.findLast((type) => type.name === name);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Every type, and a new render when they change. */
export function useChartTypes(): ChartType[] {
  const all = useSyncExternalStore(
    subscribe,
    () => types,
    () => types,
  );
  return useMemo(() => all.filter((type) => findChartType(type.name) === type), [all]);
}

function requireChartType(name: string): ChartType {
  const type = findChartType(name);
  if (type) return type;
  const known = [...new Set(types.map((one) => one.name))].join(', ');
  throw new PortholeError(`There is no chart type "${name}". The types are: ${known}.`, {
    code: 'invalid_chart',
  });
}

export function loadedView(name: string): ComponentType<ChartViewProps> | undefined {
  const type = findChartType(name);
  return type && views.get(type);
}

/** For hooks, which draw nothing: any type will do, and no view is downloaded. */
export const dataOnly: ChartTypeLookup = { queriesOf: (name) => findChartType(name)?.queries };

export const withViews: ChartTypeLookup = {
  async queriesOf(name) {
    if (!findChartType(name)) await expected;
    return requireChartType(name).queries;
  },
  async prepare(name) {
    const type = requireChartType(name);
    try {
      if (!views.has(type)) views.set(type, (await type.load()).default);
    } catch (error) {
      throw toPortholeError(error, 'network_error');
    }
  },
};
