import { useId, type ReactElement, type ReactNode } from 'react';
import { TabList } from '../ui/tab-list.tsx';

export interface Tab {
  id: string;
  title: string;
  /** Mounted only while its tab is chosen. */
  content: ReactNode;
}

interface TabSetProps {
  label: string;
  tabs: Tab[];
  chosen: string;
  onChoose: (id: string) => void;
  /** At the end of the bar. */
  actions?: ReactNode;
}

export function TabSet({ label, tabs, chosen, onChoose, actions }: TabSetProps): ReactElement {
  const prefix = useId();
  const at = Math.max(
    0,
    tabs.findIndex(({ id }) => id === chosen),
  );

  return (
    <>
      <div className="ph-sql-tab-bar">
        <TabList label={label} tabs={tabs} at={at} panelId={prefix} onChoose={onChoose} />
        {actions}
      </div>
      <div
        key={tabs[at]?.id}
        id={prefix}
        className="ph-sql-panel"
        role="tabpanel"
        aria-labelledby={`${prefix}${at}`}
      >
        {tabs[at]?.content}
      </div>
    </>
  );
}
