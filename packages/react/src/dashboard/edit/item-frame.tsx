import { changeItem, moveItem, removeItem, resizeItem, stepItem } from '@porthole/client';
import type { DashboardItem, DashboardRow } from '@porthole/protocol';
import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Button, Icon, TrashIcon } from '../../ui/index.ts';
import { useDashboardScope } from '../context.ts';
import { Item } from '../item.tsx';
import { dashboardStrings } from '../strings.ts';
import { useActiveTab } from '../tabs.tsx';
import { dropPlace, followPointer } from './follow-pointer.ts';
import { editorStrings } from './strings.ts';

export interface RowEdit {
  /** Part of a drag or of typing, which is undone in one step. */
  gesture?: string;
  /** The item that changed, and its handle that should have the focus afterwards. */
  item?: { id: string; name: string; handle: 'move' | 'resize' };
}

interface ItemFrameProps {
  item: DashboardItem;
  row: DashboardRow;
  isNear: boolean;
  onRows: (rows: DashboardRow[], edit?: RowEdit) => void;
  onTab: (tabId: string) => void;
}

const HEIGHT_STEP = 20;

/** -1, 0 or 1 along each axis, with the inline one in reading order. */
function arrowOf(event: KeyboardEvent<HTMLElement>): { x: number; y: number } | undefined {
  const forward = event.currentTarget.matches(':dir(rtl)') ? -1 : 1;
  const [x, y] =
    { ArrowLeft: [-forward, 0], ArrowRight: [forward, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[
      event.key
    ] ?? [];
  if (x === undefined || y === undefined) return undefined;
  event.preventDefault();
  return { x, y };
}

/** An item with the handles that move, resize and remove it. */
export function ItemFrame({ item, row, isNear, onRows, onTab }: ItemFrameProps): ReactElement {
  const { data } = useDashboardScope();
  const strings = { ...useStrings(dashboardStrings), ...useStrings(editorStrings) };
  const tab = useActiveTab();
  const { rows } = tab;
  const { tabs } = data.dashboard.layout;
  const { id } = item;
  const name =
    (item.type === 'chart' &&
      (item.title || data.charts.find((chart) => chart.id === item.chart_id)?.slice_name)) ||
    strings['editor.text'];

  function startMove(press: PointerEvent<HTMLElement>): void {
    const cell = press.currentTarget.closest<HTMLElement>('.ph-tile') as HTMLElement;
    let drop: ReturnType<typeof dropPlace> | undefined;
    followPointer(press, {
      onMove(event) {
        if (!drop && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < 4)
          return;
        delete drop?.at.dataset.drop;
        drop = dropPlace(cell.closest('.ph-grid') as Element, event);
        drop.at.dataset.drop = drop.side;
        cell.dataset.dragged = '';
      },
      onEnd(isKept) {
        delete drop?.at.dataset.drop;
        delete cell.dataset.dragged;
        if (isKept && drop)
          onRows(moveItem(rows, id, drop.place), { item: { id, name, handle: 'move' } });
      },
    });
  }

  function startResize(press: PointerEvent<HTMLElement>): void {
    const grid = press.currentTarget.closest('.ph-grid') as Element;
    const column = (grid.clientWidth / 12) * (grid.matches(':dir(rtl)') ? -1 : 1);
    const edit: RowEdit = {
      gesture: `resize ${press.timeStamp}`,
      item: { id, name, handle: 'resize' },
    };
    followPointer(press, {
      onMove({ pageX, pageY }) {
        const height = row.height + Math.round((pageY - press.pageY) / HEIGHT_STEP) * HEIGHT_STEP;
        onRows(
          resizeItem(rows, id, { width: item.width + (pageX - press.pageX) / column, height }),
          edit,
        );
      },
      onEnd: (isKept) => isKept || onRows(rows, edit),
    });
  }

  function moveByKey(event: KeyboardEvent<HTMLElement>): void {
    const arrow = arrowOf(event);
    if (!arrow) return;
    const direction =
      arrow.x === 0 ? (arrow.y < 0 ? 'up' : 'down') : arrow.x < 0 ? 'back' : 'forward';
    onRows(stepItem(rows, id, direction), { item: { id, name, handle: 'move' } });
  }

  function resizeByKey(event: KeyboardEvent<HTMLElement>): void {
    const arrow = arrowOf(event);
    if (!arrow) return;
    const size = { width: item.width + arrow.x, height: row.height + arrow.y * HEIGHT_STEP };
    onRows(resizeItem(rows, id, size), { item: { id, name, handle: 'resize' } });
  }

  return (
    <div className="ph-edit-frame">
      {item.type === 'chart' ? (
        isNear && <Item item={item} isStill />
      ) : (
        <textarea
          className="ph-input ph-edit-text"
          aria-label={strings['editor.text']}
          placeholder={strings['editor.textHint']}
          maxLength={10_000}
          value={item.text}
          onChange={({ target }) =>
            onRows(changeItem(rows, { ...item, text: target.value }), { gesture: `text ${id}` })
          }
        />
      )}
      <div className="ph-edit-tools">
        {tabs.length > 1 && (
          <select
            className="ph-edit-tab"
            aria-label={strings['editor.moveToTab'](name)}
            value={tab.id}
            onChange={({ target }) => onTab(target.value)}
          >
            {tabs.map((one, index) => (
              <option key={one.id} value={one.id}>
                {one.title || strings['dashboard.untitledTab'](index + 1)}
              </option>
            ))}
          </select>
        )}
        <Button
          variant="ghost"
          size="small"
          data-handle="move"
          aria-label={strings['editor.move'](name)}
          onPointerDown={startMove}
          onKeyDown={moveByKey}
        >
          <Icon path="M8 2v12M2 8h12M6 4l2-2 2 2M6 12l2 2 2-2M4 6 2 8l2 2M12 6l2 2-2 2" />
        </Button>
        <Button
          variant="ghost"
          size="small"
          aria-label={strings['editor.remove'](name)}
          onClick={() => onRows(removeItem(rows, id))}
        >
          <TrashIcon />
        </Button>
      </div>
      <Button
        variant="ghost"
        size="small"
        data-handle="resize"
        aria-label={strings['editor.resize'](name)}
        onPointerDown={startResize}
        onKeyDown={resizeByKey}
      >
        <Icon path="M13 6l-7 7M13 10.5 10.5 13" />
      </Button>
    </div>
  );
}
