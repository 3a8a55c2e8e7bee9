/** The weight at `x`, which runs from −1 to 1 across a window of `size` rows. */
type Shape = (x: number, size: number, parameter: number) => number;

const cosines =
  (...terms: number[]): Shape =>
  (x) =>
    terms.reduce((sum, term, k) => sum + term * Math.cos(k * Math.PI * x), 0);

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > sum * 1e-17; k += 1) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

const rowsFromCentre = (x: number, size: number): number => (Math.abs(x) * (size - 1)) / 2;

/** The symmetric windows of signal processing, under SciPy's names. */
export const SHAPES = {
  boxcar: () => 1,
  triang: (x, size) => 1 - (2 * rowsFromCentre(x, size)) / (size + (size % 2)),
  bartlett: (x) => 1 - Math.abs(x),
  hann: cosines(0.5, 0.5),
  hamming: cosines(0.54, 0.46),
  blackman: cosines(0.42, 0.5, 0.08),
  blackmanharris: cosines(0.35875, 0.48829, 0.14128, 0.01168),
  nuttall: cosines(0.3635819, 0.4891775, 0.1365995, 0.0106411),
  barthann: (x) => 0.62 - 0.24 * Math.abs(x) + 0.38 * Math.cos(Math.PI * x),
  bohman: (x) =>
    (1 - Math.abs(x)) * Math.cos(Math.PI * x) + Math.sin(Math.PI * Math.abs(x)) / Math.PI,
  parzen(x, size) {
    const far = (2 * rowsFromCentre(x, size)) / size;
    return far <= 0.5 ? 1 - 6 * far ** 2 * (1 - far) : 2 * (1 - far) ** 3;
  },
  gaussian: (x, size, std) => Math.exp(-0.5 * (rowsFromCentre(x, size) / std) ** 2),
  exponential: (x, size, tau) => Math.exp(-rowsFromCentre(x, size) / tau),
  kaiser: (x, _size, beta) => besselI0(beta * Math.sqrt(1 - x * x)) / besselI0(beta),
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;

export const SHAPE_PARAMETERS: Partial<Record<ShapeName, 'std' | 'tau' | 'beta'>> = {
  gaussian: 'std',
  exponential: 'tau',
  kaiser: 'beta',
};

export function weightsOf(name: ShapeName, size: number, parameter: number): number[] {
  const shape: Shape = SHAPES[name];
  if (size === 1) return [1];
  return Array.from({ length: size }, (_, at) => shape((2 * at) / (size - 1) - 1, size, parameter));
}
