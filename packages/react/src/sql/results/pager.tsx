import type { ReactElement } from 'react';
import { ChartNote } from '../../chart/chart-notes.tsx';
import { useStrings } from '../../strings/index.ts';
import { Button } from '../../ui/index.ts';
import { sqlStrings } from '../strings.ts';
import type { UseSqlEditorResult } from '../use-sql-editor.ts';

/** Says that the rows are not the whole result, and leads to the rest. */
export function Pager({ editor }: { editor: UseSqlEditorResult }): ReactElement | null {
  const strings = useStrings(sqlStrings);
  const { result } = editor;
  if (!result || (!result.truncated && result.offset === 0)) return null;
  return (
    <div className="ph-sql-pager">
      {result.truncated && (
        <ChartNote>{strings[result.wasCut ? 'sql.cut' : 'sql.moreRows']}</ChartNote>
      )}
      <Button
        size="small"
        disabled={result.offset === 0}
        onClick={() => void editor.previousPage()}
      >
        {strings['sql.previousPage']}
      </Button>
      <Button
        size="small"
        disabled={!result.truncated || result.row_count === 0}
        onClick={() => void editor.nextPage()}
      >
        {strings['sql.nextPage']}
      </Button>
    </div>
  );
}
