import type { DashboardTab } from '@porthole/protocol';
import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';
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
  const prefix = useId();
  const { tabs } = data.dashboard.layout;
  const active = useActiveTab();
  if (tabs.length === 1) return <>{children}</>;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = tabs.indexOf(active);
    const forward = event.currentTarget.matches(':dir(rtl)') ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    setState({ ...state, tab: tabs[index]?.id });
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <>
      <div
        className="ph-tabs"
        role="tablist"
        aria-label={strings['dashboard.tabs']}
        onKeyDown={onKeyDown}
      >
        {tabs.map((tab, index) => (
          <button
            key={tab.id}
            id={`${prefix}${tab.id}`}
            type="button"
            className="ph-tab"
            role="tab"
            aria-selected={tab === active}
            aria-controls={`${prefix}-panel`}
            tabIndex={tab === active ? 0 : -1}
            onClick={() => setState({ ...state, tab: tab.id })}
          >
            {tab.title || strings['dashboard.untitledTab'](index + 1)}
          </button>
        ))}
      </div>
      <div id={`${prefix}-panel`} role="tabpanel" aria-labelledby={`${prefix}${active.id}`}>
        {children}
      </div>
    </>
  );
}
