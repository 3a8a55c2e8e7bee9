import { chartDataOf, type ResultRows } from '@porthole/client';
import { useMemo, type ReactElement } from 'react';
import { resultColumns } from '../../chart/format/result-columns.ts';
import { chartStrings } from '../../chart/strings.ts';
import { CellValue } from '../../chart/table/cell-value.tsx';
import { VirtualTable } from '../../chart/table/virtual-table.tsx';
import { usePorthole } from '../../provider/context.ts';
import { useStrings } from '../../strings/index.ts';

/** Rows in the query's own order, with every digit of their numbers. */
export function ResultTable({
  result,
  label,
}: {
  result: ResultRows;
  label: string;
}): ReactElement {
  const { locale } = usePorthole();
  const strings = useStrings(chartStrings);
  const columns = useMemo(() => {
    // A dimension is neither rounded nor grouped.
    const dimensions = result.columns.map(({ name }) => name);
    return resultColumns(
      chartDataOf(result, { type: 'table', dimensions, values: [] }),
      locale,
      strings,
    );
  }, [result, locale, strings]);
  const head = columns.map(({ name, kind }, index) => (
    <th key={name} scope="col" data-kind={kind} title={result.columns[index]?.type}>
      {name}
    </th>
  ));
  return (
    <VirtualTable
      label={label}
      head={[head]}
      rowCount={result.rows.length}
      contentKey={result.rows}
      row={(index) => ({
        cells: columns.map(({ name, kind, format }) => {
          const value = result.rows[index]?.[name];
          return (
            <td key={name} data-kind={kind} data-absent={(value ?? '') === '' || undefined}>
              <CellValue text={format(value)} values={undefined} onPick={undefined} />
            </td>
          );
        }),
      })}
    />
  );
}
