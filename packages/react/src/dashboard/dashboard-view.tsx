import { chartItemsOf } from '@porthole/client';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { PrintContext } from '../chart/print-context.ts';
import { ExtensionPlace } from '../extensions/places.tsx';
import { useLatest } from '../hooks/use-latest.ts';
import { useDashboardScope } from './context.ts';
import { FilterBar } from './filters/filter-bar.tsx';
import { Grid } from './grid.tsx';
import { Tabs, useActiveTab } from './tabs.tsx';

/** Calls `onReady` each time that the last chart settles. */
function useAllSettled(onReady: (() => void) | undefined): void {
  const { data, observerOf, sourceOf } = useDashboardScope();
  const latest = useLatest({ onReady, sourceOf });
  useEffect(() => {
    const observers = chartItemsOf(data.dashboard.layout)
      .filter(latest.current.sourceOf)
      .map(observerOf);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const check = (): void => {
      clearTimeout(timer);
      // A moment later, so that the last answer has been drawn.
      if (observers.every((one) => one.snapshot().status !== 'loading'))
        timer = setTimeout(() => latest.current.onReady?.(), 100);
    };
    const stops = observers.map((observer) => observer.subscribe(check));
    check();
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [data, observerOf, latest]);
}

function PrintedTabs({ onReady }: { onReady: (() => void) | undefined }): ReactElement[] {
  const { tabs } = useDashboardScope().data.dashboard.layout;
  useAllSettled(onReady);
  return tabs.map((tab) => (
    <section key={tab.id} className="ph-printed-tab">
      {tabs.length > 1 && tab.title && <h3 className="ph-dashboard-subtitle">{tab.title}</h3>}
      <Grid rows={tab.rows} />
    </section>
  ));
}

interface DashboardViewProps {
  title: string | undefined;
  actions: ReactNode;
  onReady: (() => void) | undefined;
}

export function DashboardView({ title, actions, onReady }: DashboardViewProps): ReactElement {
  const { data, isPrint } = useDashboardScope();
  const tab = useActiveTab();
  const { id, dashboard_title, description } = data.dashboard;
  const dashboard = { id, title: dashboard_title };
  const menus = !isPrint && <ExtensionPlace name="dashboard" dashboard={dashboard} />;
  return (
    <>
      {title !== '' || actions ? (
        <div className="ph-dashboard-head">
          <div className="ph-dashboard-heading">
            {title !== '' && <h2 className="ph-dashboard-title">{title ?? dashboard_title}</h2>}
            {title !== '' && description && <p className="ph-hint">{description}</p>}
          </div>
          {menus}
          {actions}
        </div>
      ) : (
        <div className="ph-dashboard-head ph-dashboard-menus">{menus}</div>
      )}
      <FilterBar />
      <ExtensionPlace name="dashboard.widgets" dashboard={dashboard} />
      {isPrint ? (
        <PrintContext.Provider value>
          <PrintedTabs onReady={onReady} />
        </PrintContext.Provider>
      ) : (
        <Tabs>
          <Grid key={tab.id} rows={tab.rows} />
        </Tabs>
      )}
    </>
  );
}
