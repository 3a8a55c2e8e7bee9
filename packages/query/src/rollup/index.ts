export { SKETCH_SIZE } from './aggregates.ts';
export * from './build-statements.ts';
export { declineMissingText } from './dimensions.ts';
export * from './plan-rollup.ts';
export { compileSample } from './sample.ts';
export * from './shape.ts';
export { takeSlice } from './take-slice.ts';
export { requireSameForAll } from './words.ts';
