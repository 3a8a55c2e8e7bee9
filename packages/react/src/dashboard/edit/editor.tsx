import { addItem, chartItemsOf, newId, placeOf, removeItem } from '@porthole/client';
import type { DashboardItem, DashboardRow, DashboardTab, SavedChart } from '@porthole/protocol';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Button, Notice, PlusIcon } from '../../ui/index.ts';
import { useDashboardScope } from '../context.ts';
import { FilterBar } from '../filters/filter-bar.tsx';
import { Grid } from '../grid.tsx';
import { Tabs, useActiveTab } from '../tabs.tsx';
import { ChartPicker } from './chart-picker.tsx';
import { FilterEditor } from './filter-editor.tsx';
import { ItemFrame, type RowEdit } from './item-frame.tsx';
import { editorStrings } from './strings.ts';
import { useDraft, type DraftOwner } from './use-draft.ts';

export type EditorProps = DraftOwner;

export function Editor(props: EditorProps): ReactElement {
  const { data, state, setState } = useDashboardScope();
  const strings = useStrings(editorStrings);
  const { change, undo, save, isSaving, error } = useDraft(props);
  const root = useRef<HTMLDivElement>(null);
  const [dialog, setDialog] = useState<'charts' | 'filters'>();
  const [touched, setTouched] = useState<RowEdit['item']>();
  const { layout, dashboard_title: title } = data.dashboard;
  const tab = useActiveTab();

  // An item that changes rows is mounted anew, and would otherwise lose the focus.
  useEffect(() => {
    if (touched)
      root.current
        ?.querySelector<HTMLElement>(
          `[data-item="${touched.id}"] [data-handle="${touched.handle}"]`,
        )
        ?.focus();
  }, [touched]);

  const withTab = (next: DashboardTab, tabs = layout.tabs): DashboardTab[] =>
    tabs.map((one) => (one.id === next.id ? next : one));
  function setRows(rows: DashboardRow[], edit?: RowEdit, added?: SavedChart): void {
    change({ layout: { tabs: withTab({ ...tab, rows }) } }, edit?.gesture, added);
    setTouched(edit?.item && { ...edit.item });
  }

  function addChart(chart: SavedChart): void {
    const isSmall = chart.viz_type.startsWith('big_number');
    const item: DashboardItem = {
      id: newId('chart'),
      type: 'chart',
      chart_id: chart.id,
      width: isSmall ? 3 : 6,
    };
    setDialog(undefined);
    setRows(
      addItem(tab.rows, item, isSmall ? 160 : 360),
      { item: { id: item.id, name: chart.slice_name, handle: 'move' } },
      chart,
    );
  }

  function addText(): void {
    const item: DashboardItem = { id: newId('text'), type: 'text', text: '', width: 12 };
    setRows(addItem(tab.rows, item, 80), {
      item: { id: item.id, name: strings['editor.text'], handle: 'move' },
    });
  }

  function addTab(): void {
    const added = { id: newId('tab'), title: '', rows: [] };
    change({ layout: { tabs: [...layout.tabs, added] } });
    setState({ ...state, tab: added.id });
  }

  function moveToTab(item: DashboardItem, row: DashboardRow, tabId: string): void {
    const target = layout.tabs.find(({ id }) => id === tabId) as DashboardTab;
    const tabs = withTab(
      { ...target, rows: addItem(target.rows, item, row.height) },
      withTab({ ...tab, rows: removeItem(tab.rows, item.id) }),
    );
    change({ layout: { tabs } });
  }

  const place = placeOf(tab.rows, touched?.id ?? '');
  const placedRow = tab.rows[place.row];
  return (
    <div ref={root} className="ph-editor">
      <div className="ph-edit-head">
        <input
          className="ph-input ph-edit-title"
          aria-label={strings['editor.title']}
          maxLength={250}
          value={title}
          onChange={({ target }) => change({ dashboard_title: target.value }, 'title')}
        />
        <div className="ph-edit-bar">
          <Button variant="ghost" disabled={!undo} onClick={undo}>
            {strings['editor.undo']}
          </Button>
          <Button onClick={() => props.onFinish(undefined)}>{strings['editor.cancel']}</Button>
          <Button variant="primary" busy={isSaving} onClick={() => void save()}>
            {strings['editor.save']}
          </Button>
        </div>
      </div>
      {error?.code === 'conflict' ? (
        <Notice
          tone="error"
          title={strings['editor.conflict']}
          action={
            <Button size="small" onClick={() => props.onFinish(undefined)}>
              {strings['editor.takeTheirs']}
            </Button>
          }
        >
          {strings['editor.conflictHint']}
        </Notice>
      ) : (
        error && <Notice tone="error">{error.message}</Notice>
      )}
      <div className="ph-edit-bar">
        <Button onClick={() => setDialog('charts')}>
          <PlusIcon /> {strings['editor.addChart']}
        </Button>
        <Button onClick={addText}>
          <PlusIcon /> {strings['editor.addText']}
        </Button>
        <Button onClick={addTab}>
          <PlusIcon /> {strings['editor.addTab']}
        </Button>
        <Button onClick={() => setDialog('filters')}>{strings['editor.filters']}</Button>
        <p className="ph-hint">{strings['editor.keysHint']}</p>
      </div>
      <FilterBar />
      <Tabs>
        {layout.tabs.length > 1 && (
          <div className="ph-edit-bar ph-edit-tab-bar">
            <input
              className="ph-input"
              aria-label={strings['editor.tabName']}
              placeholder={strings['editor.tabName']}
              maxLength={250}
              value={tab.title}
              onChange={({ target }) =>
                change(
                  { layout: { tabs: withTab({ ...tab, title: target.value }) } },
                  `tab ${tab.id}`,
                )
              }
            />
            <Button
              variant="ghost"
              onClick={() => change({ layout: { tabs: layout.tabs.filter((one) => one !== tab) } })}
            >
              {strings['editor.removeTab']}
            </Button>
          </div>
        )}
        <Grid
          key={tab.id}
          rows={tab.rows}
          renderItem={(item, row, isNear) => (
            <ItemFrame
              item={item}
              row={row}
              isNear={isNear}
              onRows={setRows}
              onTab={(id) => moveToTab(item, row, id)}
            />
          )}
        />
      </Tabs>
      <p className="ph-visually-hidden" role="status">
        {touched &&
          placedRow &&
          strings['editor.placed'](
            touched.name,
            place.row + 1,
            place.index + 1,
            placedRow.items[place.index]?.width ?? 0,
            placedRow.height,
          )}
      </p>
      {dialog === 'charts' && (
        <ChartPicker
          placed={chartItemsOf(layout).map(({ chart_id }) => chart_id)}
          onPick={addChart}
          onClose={() => setDialog(undefined)}
        />
      )}
      {dialog === 'filters' && (
        <FilterEditor onChange={change} onClose={() => setDialog(undefined)} />
      )}
    </div>
  );
}
