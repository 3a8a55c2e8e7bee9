import type { FormSchema, QueryObject } from '@porthole/protocol';
import type { SqlEditor } from './sql-editor.ts';

/** A React function component. */
export type Component<Props> = (props: Props) => unknown;

/**
 * The widget that a view is in, or that a command was chosen in. Views get it as their props. The
 * palette and shortcuts give the widgets around the focus, and any that is alone of its kind.
 */
export interface Target {
  editor?: SqlEditor;
  /** `id` is that of the saved chart. */
  chart?: {
    id: number | undefined;
    type: string;
    query: QueryObject;
    rows: Record<string, unknown>[];
  };
  dashboard?: { id: number; title: string };
  explorer?: { datasetId: number; type: string; query: QueryObject };
}

export interface ChartColumn {
  /** Its key in a row. */
  name: string;
  title: string;
  kind: 'number' | 'text' | 'time' | 'boolean';
  isMetric: boolean;
  /** Writes a value as the built-in charts do. */
  format: (value: unknown) => string;
}

export interface ChartProps {
  rows: Record<string, unknown>[];
  columns: ChartColumn[];
  options: Record<string, unknown>;
  /** What screen readers call the chart. */
  label: string;
  /** Call it with the row that was clicked, to filter a dashboard or show the rows behind it. */
  onPick: ((row: Record<string, unknown>) => void) | undefined;
}

/** The page draws the label, description and error around a form renderer. */
export interface FieldProps {
  /** For the input, so that the label names it. */
  id: string;
  value: unknown;
  schema: FormSchema;
  disabled: boolean;
  invalid: boolean;
  onChange: (value: unknown) => void;
}
