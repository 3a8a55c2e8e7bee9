import type { ListResponse, SavedChart } from '@porthole/protocol';
import { useDeferredValue, useState, type ReactElement } from 'react';
import { findChartType } from '../../chart/chart-types.ts';
import { useRequest } from '../../hooks/use-request.ts';
import { useStrings } from '../../strings/index.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, Spinner } from '../../ui/index.ts';
import { editorStrings } from './strings.ts';

interface ChartPickerProps {
  placed: number[];
  onPick: (chart: SavedChart) => void;
  onClose: () => void;
}

export function ChartPicker({ placed, onPick, onClose }: ChartPickerProps): ReactElement {
  const strings = useStrings(editorStrings);
  const [typed, setTyped] = useState('');
  const search = encodeURIComponent(useDeferredValue(typed).trim().toWellFormed());
  const { answer, error } = useRequest<ListResponse<SavedChart>>(
    `/v1/chart?page_size=50&search=${search}`,
  );
  return (
    <Dialog title={strings['editor.addChart']} onClose={onClose}>
      <input
        className="ph-input"
        type="search"
        maxLength={250}
        aria-label={strings['editor.searchCharts']}
        placeholder={strings['editor.searchCharts']}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {error && <Notice tone="error">{error.message}</Notice>}
      <div className="ph-edit-charts">
        {answer?.result.map((chart) => (
          <button
            key={chart.id}
            type="button"
            className="ph-menu-item"
            onClick={() => onPick(chart)}
          >
            {chart.slice_name}{' '}
            <span className="ph-hint">
              {placed.includes(chart.id)
                ? strings['editor.alreadyAdded']
                : findChartType(chart.viz_type)?.title}
            </span>
          </button>
        ))}
        <p className="ph-filter-status" role="status">
          {!answer && !error && <Spinner />}
          {answer?.count === 0 && strings['editor.noCharts']}
          {answer && answer.count > answer.result.length && strings['editor.moreCharts']}
        </p>
      </div>
    </Dialog>
  );
}
