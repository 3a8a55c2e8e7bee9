export { reshapingFor } from './layouts/reshaping-for.ts';
export type { Reshaping } from './layouts/reshaping.ts';
export { checkSteps, postProcess } from './pipeline.ts';
export type { ProcessedTable } from './table.ts';
