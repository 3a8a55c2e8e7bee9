import { Dashboard, PortholeProvider, type DashboardProps } from '@porthole/react';
import '@porthole/react/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export interface Stage {
  /** Renders a dashboard, or nothing. */
  show(props: DashboardProps | null): void;
  /** Waits until every chart in view is drawn, and gives the time of the frame that shows them. */
  firstScreen(): Promise<number>;
  /** Mounts a dashboard until its first screen is drawn, and unmounts it, so many times. */
  cycle(id: number, times: number): Promise<void>;
}

const root = createRoot(document.querySelector('#root') as Element);

function isDrawn(cell: Element): boolean {
  const chart = cell.querySelector('.ph-chart[data-status="ready"]');
  return Boolean(chart?.querySelector('canvas, .ph-big-value, .ph-table-scroller'));
}

const stage: Stage = {
  show(props) {
    flushSync(() =>
      root.render(
        <PortholeProvider url="/api">{props && <Dashboard {...props} />}</PortholeProvider>,
      ),
    );
  },
  async firstScreen() {
    for (;;) {
      await new Promise(requestAnimationFrame);
      const cells = [...document.querySelectorAll('.ph-tile')].slice(0, 30);
      const inView = cells.filter((cell) => cell.getBoundingClientRect().top < innerHeight);
      if (inView.length > 0 && inView.every(isDrawn)) return performance.now();
    }
  },
  async cycle(id, times) {
    for (let done = 0; done < times; done += 1) {
      stage.show({ id });
      await stage.firstScreen();
      stage.show(null);
    }
  },
};
Object.assign(window, { stage });
