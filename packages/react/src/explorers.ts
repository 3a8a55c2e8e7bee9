// A build entry of its own, so that a page with only a chart downloads no explorer.
export { Explorer, type ExplorerProps } from './explorer/explorer.tsx';
export {
  useExplorer,
  type UseExplorerOptions,
  type UseExplorerResult,
} from './explorer/use-explorer.ts';
