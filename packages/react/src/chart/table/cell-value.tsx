import type { ReactElement } from 'react';
import type { ChartViewProps } from '../chart-types.ts';

interface CellValueProps {
  text: string;
  /** What choosing the cell picks. */
  values: Record<string, unknown> | undefined;
  onPick: ChartViewProps['onPick'];
}

/** A cell's text, as a button where it can be picked, so that the keyboard can pick it too. */
export function CellValue({ text, values, onPick }: CellValueProps): ReactElement {
  if (!onPick || !values) return <bdi title={text.length > 40 ? text : undefined}>{text}</bdi>;
  return (
    <button
      type="button"
      className="ph-cell-button"
      onClick={() => onPick(values)}
      onContextMenu={(event) => {
        event.preventDefault();
        onPick(values, 'detail');
      }}
    >
      <bdi>{text}</bdi>
    </button>
  );
}
