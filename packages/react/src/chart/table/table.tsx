import { labelOf, pageSizeOf, sortsInBrowser, type ChartData } from '@porthole/client';
import { useMemo, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Button, ChevronDownIcon } from '../../ui/index.ts';
import { ChartNote } from '../chart-notes.tsx';
import type { ChartViewProps } from '../chart-types.ts';
import { useRowRange } from '../data-table.tsx';
import { chartStrings } from '../strings.ts';
import { CellValue } from './cell-value.tsx';
import { comparer } from './compare-values.ts';
import { VirtualTable } from './virtual-table.tsx';

/** The column that the rows are in order of, as the viewer chose or the query says. */
function sortOf({ view, request }: ChartData): [string, boolean] | undefined {
  const [key, ascending = true] = request.queries[0]?.orderby?.[0] ?? [];
  return (
    view.sort ??
    (key === undefined || request.queries[0]?.post_processing?.length
      ? undefined
      : [labelOf(key), ascending])
  );
}

export default function Table({
  data,
  columns,
  label,
  locale,
  onViewChange,
  onPick,
  isSelected,
}: ChartViewProps): ReactElement {
  const strings = useStrings(chartStrings);
  const { result, results, view, query } = data;
  const [, counted, totals] = results;
  const size = pageSizeOf(data.options);
  const page = counted ? (view.page ?? 0) : 0;
  const total = Number(counted?.data[0]?.rowcount ?? result.data.length);
  const isWhole = !counted || sortsInBrowser(query, data.options, view);
  const sorted = useMemo(() => {
    const column = isWhole && columns.find(({ name }) => name === view.sort?.[0]);
    const compare = column && comparer(column, locale, view.sort?.[1]);
    return compare
      ? result.data.toSorted((a, b) => compare(a[column.name], b[column.name]))
      : result.data;
  }, [result, isWhole, columns, view.sort, locale]);
  const rows = useMemo(
    () => (isWhole && counted ? sorted.slice(page * size, (page + 1) * size) : sorted),
    [sorted, isWhole, counted, page, size],
  );
  const range = useRowRange(page * size, rows.length, total, locale);

  const [sortedBy, isAscending] = sortOf(data) ?? [];
  const known = [...(query.columns ?? []), ...(query.metrics ?? [])].map(labelOf);
  const dimensions = query.metrics ? columns.filter(({ isMetric }) => !isMetric) : [];
  const head = columns.map(({ name, title, kind, isMetric }) => (
    <th
      key={name}
      scope="col"
      data-kind={kind}
      aria-sort={name === sortedBy ? (isAscending ? 'ascending' : 'descending') : undefined}
    >
      {isWhole || known.includes(name) ? (
        <button
          type="button"
          className="ph-sort-button"
          onClick={() =>
            onViewChange({ sort: [name, name === sortedBy ? !isAscending : !isMetric] })
          }
        >
          {title}
          <ChevronDownIcon />
        </button>
      ) : (
        title
      )}
    </th>
  ));
  const foot =
    totals?.data[0] &&
    columns.map(({ name, kind, isMetric, format }, index) => (
      <td key={name} data-kind={kind}>
        {isMetric
          ? name in (totals.data[0] as object) && format(totals.data[0]?.[name])
          : index === 0 && strings['chart.total']}
      </td>
    ));

  return (
    <>
      <VirtualTable
        label={label}
        head={[head]}
        foot={foot}
        rowCount={rows.length}
        contentKey={rows}
        row={(index) => {
          const row = rows[index] as Record<string, unknown>;
          const values = Object.fromEntries(dimensions.map(({ name }) => [name, row[name]]));
          const cells = columns.map((column) => (
            <td
              key={column.name}
              data-kind={column.kind}
              data-absent={(row[column.name] ?? '') === '' || undefined}
            >
              <CellValue
                text={column.format(row[column.name])}
                values={column === dimensions[0] ? values : undefined}
                onPick={onPick}
              />
            </td>
          ));
          return { cells, kind: isSelected && (isSelected(values) ? 'selected' : 'unselected') };
        }}
      />
      {counted?.truncated && (
        <ChartNote>{strings['chart.truncated'](total.toLocaleString(locale))}</ChartNote>
      )}
      {total > size && counted && (
        <div className="ph-table-pager">
          <p className="ph-hint" role="status">
            {range}
          </p>
          <Button
            size="small"
            disabled={page === 0}
            onClick={() => onViewChange({ ...view, page: page - 1 })}
          >
            {strings['chart.previousPage']}
          </Button>
          <Button
            size="small"
            disabled={(page + 1) * size >= total}
            onClick={() => onViewChange({ ...view, page: page + 1 })}
          >
            {strings['chart.nextPage']}
          </Button>
        </div>
      )}
    </>
  );
}
