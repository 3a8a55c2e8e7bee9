import { labelOf } from '@porthole/client';
import type { PlaceProps } from '../extensions/places.tsx';
import type { ExplorerStrings } from './strings.ts';
import type { UseExplorerResult } from './use-explorer.ts';

type Loaded = 'dataset' | 'definition' | 'choices' | 'offers';

/** An explorer whose dataset has arrived. */
export type ReadyExplorer = UseExplorerResult & {
  [Key in Loaded]: NonNullable<UseExplorerResult[Key]>;
};

export function isReady(explorer: UseExplorerResult): explorer is ReadyExplorer {
  return explorer.status === 'ready';
}

/** What extensions are told of it. */
export function targetOf({ dataset, definition }: ReadyExplorer): PlaceProps['explorer'] {
  return { datasetId: dataset.id, type: definition.type, query: definition.query };
}

/** What people call the result column with this label. */
export function titleOfLabel({ metrics, dimensions }: ReadyExplorer, label: string): string {
  return [...metrics, ...dimensions].find(({ item }) => labelOf(item) === label)?.title ?? label;
}

/** Such as "Revenue by Region". */
export function suggestedName(explorer: ReadyExplorer, strings: ExplorerStrings): string {
  const { metrics, columns } = explorer.definition.query;
  const [measured = [], by = []] = [metrics, columns].map((items) =>
    items?.map((item) => titleOfLabel(explorer, labelOf(item))),
  );
  return strings['explorer.title'](measured, by) || explorer.dataset.table_name;
}
