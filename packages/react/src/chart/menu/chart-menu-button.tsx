import { toPortholeError, type ChartData, type PortholeError } from '@porthole/client';
import { useRef, useState, type ComponentType, type ReactElement } from 'react';
import { useStrings } from '../../strings/index.ts';
import { Button, MoreIcon } from '../../ui/index.ts';
import { chartStrings } from '../strings.ts';
import type { ChartMenuProps } from './chart-menu.tsx';

export interface ChartActions {
  data: ChartData;
  label: string;
  drawImage: (() => Promise<Blob>) | undefined;
  onRefresh: () => void;
  onShowRows: (() => void) | undefined;
}

interface ChartMenuButtonProps extends ChartActions {
  /** Told how each download of the menu ended. */
  onLoad: (failure?: PortholeError) => void;
}

/** The menu itself is downloaded when it is first opened. If that fails, the next press tries again. */
export function ChartMenuButton({ onLoad, ...props }: ChartMenuButtonProps): ReactElement {
  const strings = useStrings(chartStrings);
  const anchor = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState<{ Menu: ComponentType<ChartMenuProps> }>();
  const toggle = (): void => {
    if (open) setOpen(undefined);
    else
      void import('./chart-menu.tsx').then(
        ({ ChartMenu }) => {
          setOpen({ Menu: ChartMenu });
          onLoad();
        },
        (failure: unknown) => onLoad(toPortholeError(failure, 'network_error')),
      );
  };
  return (
    <span ref={anchor} className="ph-chart-menu">
      <Button
        variant="ghost"
        size="small"
        aria-label={strings['chart.menu'](props.label)}
        aria-haspopup="menu"
        aria-expanded={open !== undefined}
        onClick={toggle}
      >
        <MoreIcon />
      </Button>
      {open && <open.Menu {...props} anchor={anchor} onClose={() => setOpen(undefined)} />}
    </span>
  );
}
