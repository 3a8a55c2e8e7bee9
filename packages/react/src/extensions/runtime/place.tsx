import type { SqlEditor, Target } from '@porthole/extension-kit';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { ExtensionView } from '../extension-part.tsx';
import type { PlaceProps } from '../places.tsx';
import { useHost, useViews, type DeclaredView } from '../use-host.ts';
import { useRuntime } from './context.ts';
import { Menus } from './menus.tsx';

function ChartToolbar({ target }: { target: Target }): ReactNode {
  return useViews('chart.toolbar', target).map((view) => (
    <ExtensionView key={view.key} view={view} target={target} isInline />
  ));
}

function DashboardWidgets({ target }: { target: Target }): ReactNode {
  const views = useViews('dashboard.widgets', target);
  if (views.length === 0) return null;
  return (
    <div className="ph-extension-widgets">
      {views.map((view) => (
        <div key={view.key} className="ph-extension-widget" role="group" aria-label={view.title}>
          <p className="ph-extension-title">{view.title}</p>
          <ExtensionView view={view} target={target} />
        </div>
      ))}
    </div>
  );
}

/** Its extension is not downloaded until it is opened. */
function FoldedPanel({ view, target }: { view: DeclaredView; target: Target }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="ph-extension-panel" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="ph-extension-title">{view.title}</summary>
      {isOpen && <ExtensionView view={view} target={target} />}
    </details>
  );
}

function ExplorerPanels({ target }: { target: Target }): ReactNode {
  return useViews('explorer.panels', target).map((view) => (
    <FoldedPanel key={view.key} view={view} target={target} />
  ));
}

/** An editor has read the tables anyway, so `workspaceContains` wakes no warehouse. */
function TableWatch({ editor }: { editor: SqlEditor }): null {
  const { installed } = useRuntime();
  const { extensions } = useHost();
  const { tables } = editor.getState();
  useEffect(() => installed.match(tables ?? []), [installed, tables, extensions]);
  return null;
}

export function Place({ name, ...target }: PlaceProps): ReactElement {
  if (name === 'dashboard.widgets') return <DashboardWidgets target={target} />;
  if (name === 'explorer.panels') return <ExplorerPanels target={target} />;
  return (
    <>
      {name === 'chart' && <ChartToolbar target={target} />}
      {target.editor && <TableWatch editor={target.editor} />}
      <Menus place={name} target={target} />
    </>
  );
}
