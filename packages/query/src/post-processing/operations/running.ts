import { z } from 'zod';
import { mapped } from '../arrays.ts';
import { mapColumns } from '../map-columns.ts';
import { greatest, least, type Cell } from '../numbers/decimal.ts';
import { multiply } from '../numbers/statistics.ts';
import { subtract, Sum } from '../numbers/sum.ts';
import { mapping, numberLike, operation } from '../operation.ts';
import { exactFrom } from '../table.ts';

const COMBINE = { prod: multiply, min: least, max: greatest };

export const cum = operation(
  z.strictObject({ operator: z.enum(['sum', 'prod', 'min', 'max']), columns: mapping }),
  (table, { operator, columns }) =>
    mapColumns(table, columns, (source) => {
      if (operator === 'sum') {
        const sum = new Sum();
        return exactFrom(
          source,
          mapped(source.values, (value) => sum.add(value).value),
        );
      }
      let soFar: Cell = null;
      const values = mapped(source.values, (value, row) => {
        if (row === 0) soFar = value ?? 0;
        else if (soFar !== null) soFar = COMBINE[operator](soFar, value ?? 0);
        return soFar;
      });
      return { ...source, values };
    }),
);

export const diff = operation(
  z.strictObject({
    columns: mapping,
    periods: numberLike(z.number().int()).default(1),
    axis: z.literal([0, 1]).default(0),
  }),
  (table, { columns, periods, axis }) =>
    mapColumns(table, columns, (source, at, sources) => {
      const earlier = axis === 0 ? source.values : (sources[at - periods]?.values ?? []);
      const back = axis === 0 ? periods : 0;
      return exactFrom(
        source,
        mapped(source.values, (value, row) => subtract(value, earlier[row - back] ?? null)),
      );
    }),
);
