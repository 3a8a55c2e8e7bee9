export interface Point {
  latitude: number;
  longitude: number;
  /** In kilometres. */
  altitude: number;
}

const LONGEST_TEXT = 120;
const UNITS_IN_KM = new Map(
  Object.entries({
    km: 1,
    m: 1000,
    mi: 1 / 1.609344,
    ft: 1 / 0.0003048,
    nm: 1 / 1.852,
    nmi: 1 / 1.852,
  }),
);

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const angle = (sides: string): string =>
  String.raw`([${sides}])? ?([+-])?(${NUMBER})(?: ?°)?(?: ?(${NUMBER}) ?['′m](?: ?(${NUMBER}) ?(?:["″s]|''))?)? ?([${sides}])?`;
const POINT = new RegExp(
  String.raw`^\(? ?${angle('NS')}(?: ?[,;/] ?| )${angle('EW')}(?:(?: ?[,;/] ?| )([+-]?${NUMBER}) ?([a-z]+)?)? ?\)?$`,
);

function degreesOf([before, sign, degrees, minutes, seconds, after]: (
  | string
  | undefined
)[]): number {
  const size = Number(degrees) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
  return sign === '-' || /[SW]/.test(before ?? after ?? '') ? -size : size;
}

export const isOnEarth = (latitude: number, longitude: number): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

/** Reads `40.7, -74.0, 12m` or `40°42'46"N 74°0'22"W`. */
export function parsePoint(text: string): Point | undefined {
  const match =
    text.length <= LONGEST_TEXT &&
    POINT.exec(text.trim().replaceAll(/\s+/g, ' ').replaceAll('−', '-'));
  if (!match) return undefined;
  const [latitude, longitude] = [degreesOf(match.slice(1, 7)), degreesOf(match.slice(7, 13))];
  const perKilometre = UNITS_IN_KM.get(match[14] ?? 'km');
  if (!perKilometre || !isOnEarth(latitude, longitude)) return undefined;
  return { latitude, longitude, altitude: Number(match[13] ?? 0) / perKilometre };
}
