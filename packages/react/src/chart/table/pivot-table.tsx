import { useMemo, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { ChartNote } from '../chart-notes.tsx';
import type { ChartViewProps } from '../chart-types.ts';
import { chartStrings } from '../strings.ts';
import { CellValue } from './cell-value.tsx';
import { MAX_ACROSS, pivotModel } from './pivot-model.ts';
import { VirtualTable } from './virtual-table.tsx';

export default function PivotTable({
  data,
  columns,
  label,
  locale,
  onPick,
  isSelected,
}: ChartViewProps): ReactElement {
  const strings = useStrings(chartStrings);
  const model = useMemo(() => pivotModel(data, columns, locale), [data, columns, locale]);
  const { down, across, metrics, rowKeys, columnKeys } = model;
  const namesMetrics = metrics.length > 1 || across.length === 0;
  const hasTwoRows = namesMetrics && across.length > 0;
  const isTotal = (key: unknown[]): boolean => key.length < across.length;

  const corner = down.map(({ name, title }) => (
    <th key={name} scope="col" rowSpan={hasTwoRows ? 2 : 1}>
      {title}
    </th>
  ));
  const groups = columnKeys.map((key, index) => (
    <th
      key={index}
      scope={hasTwoRows ? 'colgroup' : 'col'}
      colSpan={metrics.length}
      data-kind="number"
    >
      {isTotal(key)
        ? strings['chart.total']
        : key.map((value, at) => across[at]?.format(value)).join(', ')}
    </th>
  ));
  const metricNames = columnKeys.flatMap((_, index) =>
    metrics.map(({ name, title }) => (
      <th key={`${index} ${name}`} scope="col" data-kind="number">
        {title}
      </th>
    )),
  );
  const head = hasTwoRows
    ? [
        <>
          {corner}
          {groups}
        </>,
        metricNames,
      ]
    : [
        <>
          {corner}
          {namesMetrics ? metricNames : groups}
        </>,
      ];

  const numbers = (rowKey: unknown[]): ReactElement[] =>
    columnKeys.flatMap((key, index) => {
      const row = model.cell(rowKey, key);
      return metrics.map(({ name, kind, format }) => (
        <td
          key={`${index} ${name}`}
          data-kind={kind}
          data-total={isTotal(key) || undefined}
          data-absent={row?.[name] == null || undefined}
        >
          {row?.[name] == null ? '–' : format(row[name])}
        </td>
      ));
    });

  function row(index: number): ReturnType<Parameters<typeof VirtualTable>[0]['row']> {
    const key = rowKeys[index] as unknown[];
    const valuesTo = (length: number): Record<string, unknown> =>
      Object.fromEntries(down.slice(0, length).map(({ name }, at) => [name, key[at]]));
    const headers = down.map((column, at) => (
      <th key={column.name} scope="row">
        {at < key.length ? (
          <CellValue text={column.format(key[at])} values={valuesTo(at + 1)} onPick={onPick} />
        ) : (
          strings['chart.subtotal']
        )}
      </th>
    ));
    const selection = isSelected && (isSelected(valuesTo(key.length)) ? 'selected' : 'unselected');
    return {
      cells: (
        <>
          {headers}
          {numbers(key)}
        </>
      ),
      kind: key.length < down.length ? 'subtotal' : selection,
    };
  }

  const foot = model.hasTotals && down.length > 0 && (
    <>
      <th scope="row" colSpan={down.length}>
        {strings['chart.total']}
      </th>
      {numbers([])}
    </>
  );
  return (
    <>
      <VirtualTable
        label={label}
        head={head}
        rowCount={rowKeys.length}
        row={row}
        foot={foot}
        contentKey={data.result}
      />
      {model.columnCount > MAX_ACROSS && (
        <ChartNote>{strings['chart.columnsCut'](MAX_ACROSS, model.columnCount)}</ChartNote>
      )}
    </>
  );
}
