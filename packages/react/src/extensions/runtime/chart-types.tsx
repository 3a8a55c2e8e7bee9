import type { ExtensionHost } from '@porthole/client/extensions';
import type { ChartProps } from '@porthole/extension-kit';
import type { ReactNode } from 'react';
import { registerChartType, type ChartViewProps } from '../../chart/chart-types.ts';
import { ExtensionPart } from '../extension-part.tsx';
import { useHost } from '../use-host.ts';

function ExtensionChart({ data, columns, label, onPick }: ChartViewProps): ReactNode {
  const extension = useHost().extensions.findLast(({ manifest }) =>
    manifest.contributes.chartTypes?.some(({ name }) => name === data.type),
  );
  if (!extension) return null;
  const grouped = columns.filter(({ isMetric }) => !isMetric);
  const props: ChartProps = {
    rows: data.result.data,
    columns,
    options: { ...data.options },
    label,
    onPick:
      onPick && ((row) => onPick(Object.fromEntries(grouped.map(({ name }) => [name, row[name]])))),
  };
  return <ExtensionPart extension={extension} kind="chart type" name={data.type} props={props} />;
}

/** Keeps the declared types registered, until the returned function is called. */
export function followChartTypes(host: ExtensionHost): () => void {
  const registered = new Map<string, () => void>();
  let seen: unknown;
  function follow(): void {
    const { extensions } = host.snapshot();
    if (extensions === seen) return;
    seen = extensions;
    const declared = new Map(
      extensions
        .flatMap(({ manifest }) => manifest.contributes.chartTypes ?? [])
        .map((type) => [JSON.stringify(type), type]),
    );
    for (const [key, remove] of registered) {
      if (!declared.has(key) && registered.delete(key)) remove();
    }
    for (const [key, type] of declared) {
      if (registered.has(key)) continue;
      const load = (): Promise<{ default: typeof ExtensionChart }> =>
        Promise.resolve({ default: ExtensionChart });
      registered.set(key, registerChartType({ ...type, load }));
    }
  }
  const stop = host.subscribe(follow);
  follow();
  return () => {
    stop();
    for (const remove of registered.values()) remove();
  };
}
