import ngeohash from 'ngeohash';
import { z } from 'zod';
import { isOnEarth, parsePoint, type Point } from '../geodetic.ts';
import { refuse } from '../limits.ts';
import { operation } from '../operation.ts';
import { columnNamed, doubles, numeric, withColumns, type Table } from '../table.ts';

const coordinates = { latitude: z.string(), longitude: z.string() };
const hashOptions = z.strictObject({ geohash: z.string(), ...coordinates });

/** Reads a text column into points, and appends the coordinates that `targets` names. */
function appendPoints(
  table: Table,
  source: string,
  targets: Partial<Record<keyof Point, string>>,
  what: string,
  read: (text: string) => Partial<Point> | undefined,
): Table {
  const points = columnNamed(table, source).values.map((value) => {
    const text = String(value ?? '').trim();
    if (!text) return null;
    return read(text) ?? refuse(`"${text.slice(0, 60)}" in the column "${source}" is not ${what}.`);
  });
  const columns = (['latitude', 'longitude', 'altitude'] as const).flatMap((key) => {
    const name = targets[key];
    return name === undefined
      ? []
      : [
          doubles(
            [name],
            points.map((point) => point?.[key] ?? null),
          ),
        ];
  });
  return withColumns(table, columns);
}

export const geohashDecode = operation(hashOptions, (table, options) =>
  appendPoints(table, options.geohash, options, 'a geohash', (text) =>
    /^[\db-hjkmnp-z]{1,24}$/i.test(text) ? ngeohash.decode(text.toLowerCase()) : undefined,
  ),
);

export const geodeticParse = operation(
  z.strictObject({ geodetic: z.string(), ...coordinates, altitude: z.string().optional() }),
  (table, options) =>
    appendPoints(
      table,
      options.geodetic,
      options,
      'a point such as "40.7, -74.0, 12m"',
      parsePoint,
    ),
);

export const geohashEncode = operation(hashOptions, (table, options) => {
  const longitudes = numeric(columnNamed(table, options.longitude)).values;
  const values = numeric(columnNamed(table, options.latitude)).values.map((north, row) => {
    const east = longitudes[row] ?? null;
    if (north === null || east === null) return null;
    if (!isOnEarth(Number(north), Number(east)))
      refuse(`${north}, ${east} is not a latitude and a longitude.`);
    return ngeohash.encode(Number(north), Number(east), 12);
  });
  return withColumns(table, [{ parts: [options.geohash], kind: 'string', values }]);
});
