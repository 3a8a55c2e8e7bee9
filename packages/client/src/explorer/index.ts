export { ALL_TIME, boundsOf, readChoices, type ExplorerChoices } from './choices.ts';
export { listColumnValues, listDatasets } from './explorer-calls.ts';
export { ExplorerObserver, type ExplorerState } from './explorer-observer.ts';
export * from './filter-rules.ts';
export {
  datasetColumn,
  dimensionsOf,
  kindOfColumn,
  metricsOf,
  titleOfColumn,
  type Member,
} from './members.ts';
export { needsOf, offersFor, seriesOf, type ExplorerNeed, type Offers } from './offers.ts';
