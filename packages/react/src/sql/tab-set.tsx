import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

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

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const forward = event.currentTarget.matches(':dir(rtl)') ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    onChoose((tabs[index] as Tab).id);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <>
      <div className="ph-sql-tab-bar">
        <div className="ph-tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map(({ id, title }, index) => (
            <button
              key={id}
              id={`${prefix}${index}`}
              type="button"
              className="ph-tab"
              role="tab"
              aria-selected={index === at}
              aria-controls={prefix}
              tabIndex={index === at ? 0 : -1}
              onClick={() => onChoose(id)}
            >
              {title}
            </button>
          ))}
        </div>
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
