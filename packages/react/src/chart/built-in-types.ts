import { plotTypes } from './plot/plot-types.ts';
import type { ChartType } from './chart-types.ts';
import { tableTypes } from './table/table-types.ts';

export const builtInTypes: ChartType[] = [...plotTypes, ...tableTypes];
