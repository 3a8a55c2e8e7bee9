import type { KeyboardEvent, ReactElement } from 'react';

interface TabListProps {
  label: string;
  tabs: { id: string; title: string }[];
  /** The position of the chosen tab. */
  at: number;
  /** The id of the panel. Each tab's is this and its position, for the panel's `aria-labelledby`. */
  panelId: string;
  onChoose: (id: string) => void;
}

export function TabList({ label, tabs, at, panelId, onChoose }: TabListProps): ReactElement {
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const forward = event.currentTarget.matches(':dir(rtl)') ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    onChoose(tabs[index]?.id as string);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <div className="ph-tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {tabs.map(({ id, title }, index) => (
        <button
          key={id}
          id={`${panelId}${index}`}
          type="button"
          className="ph-tab"
          role="tab"
          aria-selected={index === at}
          aria-controls={panelId}
          tabIndex={index === at ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
