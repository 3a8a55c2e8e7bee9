import type { DashboardTab } from '@porthole/protocol';
import { useId, type ReactElement, type ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';
import { TabList } from '../ui/tab-list.tsx';
import { useDashboardScope } from './context.ts';
import { dashboardStrings } from './strings.ts';

export function useActiveTab(): DashboardTab {
  const { data, state } = useDashboardScope();
  const { tabs } = data.dashboard.layout;
  return tabs.find(({ id }) => id === state.tab) ?? (tabs[0] as DashboardTab);
}

/** The tab bar, and the panel of the one tab that is mounted. */
export function Tabs({ children }: { children: ReactNode }): ReactElement {
  const { data, state, setState } = useDashboardScope();
  const strings = useStrings(dashboardStrings);
  const panelId = useId();
  const { tabs } = data.dashboard.layout;
  const at = tabs.indexOf(useActiveTab());
  if (tabs.length === 1) return <>{children}</>;

  return (
    <>
      <TabList
        label={strings['dashboard.tabs']}
        tabs={tabs.map(({ id, title }, index) => ({
          id,
          title: title || strings['dashboard.untitledTab'](index + 1),
        }))}
        at={at}
        panelId={panelId}
        onChoose={(tab) => setState({ ...state, tab })}
      />
      <div id={panelId} role="tabpanel" aria-labelledby={`${panelId}${at}`}>
        {children}
      </div>
    </>
  );
}
