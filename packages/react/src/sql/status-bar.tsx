import type { CostEstimate } from '@porthole/protocol';
import type { ReactElement, ReactNode } from 'react';
import { JobProgress } from '../chart/job-progress.tsx';
import { usePorthole } from '../provider/context.ts';
import { useStrings } from '../strings/index.ts';
import { Button, RefreshIcon } from '../ui/index.ts';
import { sqlStrings, type SqlStrings } from './strings.ts';
import type { UseSqlEditorResult } from './use-sql-editor.ts';

const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

function amountOf(
  cost: number,
  unit: CostEstimate['unit'],
  strings: SqlStrings,
  locale?: string,
): string {
  if (unit !== 'bytes') return strings[`sql.unit.${unit}`](Math.round(cost).toLocaleString(locale));
  const power = Math.min(Math.floor(Math.log10(Math.max(cost, 1)) / 3), BYTE_UNITS.length - 1);
  return (cost / 1000 ** power).toLocaleString(locale, {
    style: 'unit',
    unit: BYTE_UNITS[power],
    maximumFractionDigits: 1,
  });
}

function outcomeOf(editor: UseSqlEditorResult, strings: SqlStrings, locale?: string): string {
  const { activity, wasCancelled, estimate, result } = editor;
  if (activity) return strings[`sql.${activity}`];
  if (wasCancelled) return strings[result ? 'sql.cancelledEarlier' : 'sql.cancelled'];
  if (estimate === null) return strings['sql.noEstimate'];
  if (estimate) {
    const write = (amount: number): string => amountOf(amount, estimate.unit, strings, locale);
    const { cost, limit } = estimate;
    return limit === null
      ? strings['sql.cost'](write(cost))
      : strings['sql.costLimit'](write(cost), write(limit));
  }
  if (!result) return '';
  const { offset, row_count: count, truncated, duration_ms: ms } = result;
  const rows =
    count > 0 && (truncated || offset > 0)
      ? strings['sql.pageRange'](
          (offset + 1).toLocaleString(locale),
          (offset + count).toLocaleString(locale),
        )
      : strings['sql.rowCount'](count.toLocaleString(locale));
  return `${rows} · ${ms.toLocaleString(locale, { style: 'unit', unit: 'millisecond' })}`;
}

export function StatusBar({
  editor,
  children,
}: {
  editor: UseSqlEditorResult;
  children?: ReactNode;
}): ReactElement {
  const strings = useStrings(sqlStrings);
  const { locale } = usePorthole();
  const { tables, tablesError, connection } = editor;
  return (
    <div className="ph-sql-status">
      <p className="ph-sql-outcome" role="status">
        {outcomeOf(editor, strings, locale)}
        {editor.job && (
          <>
            {' '}
            <JobProgress job={editor.job} />
          </>
        )}
      </p>
      {children}
      {connection && !tablesError && (
        <Button
          variant="ghost"
          size="small"
          busy={!tables}
          title={strings['sql.reloadTables']}
          onClick={() => void editor.reloadTables()}
        >
          {tables && <RefreshIcon />}
          {tables
            ? strings['sql.tableCount'](tables.length.toLocaleString(locale))
            : strings['sql.tablesLoading']}
        </Button>
      )}
    </div>
  );
}
