import type { SqlEditorObserver } from '@porthole/client';
import type { ReactElement, ReactNode } from 'react';
import type { ChartStrings } from '../chart/strings.ts';
import type { PanelStrings } from '../extensions/built-in/strings.ts';
import type { ExtensionStrings } from '../extensions/strings.ts';
import { useEditorSlots } from '../extensions/use-editor-slots.tsx';
import { StringsScope, useStrings } from '../strings/index.ts';
import { classNames, WidgetRoot, type Theme } from '../ui/index.ts';
import { CodeBox } from './code/code-box.tsx';
import { LoadFailure } from './load-failure.tsx';
import { Output } from './output.tsx';
import { StatusBar } from './status-bar.tsx';
import { sqlStrings, type SqlStrings } from './strings.ts';
import type { Tab } from './tab-set.tsx';
import { Toolbar } from './toolbar.tsx';
import {
  useObservedEditor,
  useSqlEditorObserver,
  type UseSqlEditorOptions,
} from './use-sql-editor.ts';

export interface SqlEditorProps extends UseSqlEditorOptions {
  theme?: Theme | undefined;
  strings?: Partial<SqlStrings & ChartStrings & PanelStrings & ExtensionStrings> | undefined;
  className?: string | undefined;
}

/** The places where more can be put. */
export interface SqlEditorSlots {
  /** Beside the text and the results, or under them when narrow. */
  side?: ReactNode;
  /** Before the built-in buttons. */
  toolbar?: ReactNode;
  /** After Results and Chart. */
  tabs?: Tab[];
  status?: ReactNode;
}

/** The layout, on an observer that its parent keeps. */
export function SqlEditorView(
  props: SqlEditorProps & { observer: SqlEditorObserver; slots?: SqlEditorSlots },
): ReactElement {
  const { observer, slots = {} } = props;
  const editor = useObservedEditor(observer);
  const { loadError, tablesError } = editor;
  const strings = useStrings(sqlStrings);
  return (
    <WidgetRoot
      className={classNames('ph-sql', props.className)}
      theme={props.theme}
      role="group"
      aria-label={strings['sql.label']}
      data-status={editor.status}
    >
      <Toolbar editor={editor} picksDatabase={props.connectionId === undefined}>
        {slots.toolbar}
      </Toolbar>
      {loadError && <LoadFailure error={loadError} onRetry={observer.open} />}
      {!loadError && tablesError && (
        <LoadFailure
          title={strings['sql.tablesFailed']}
          error={tablesError}
          onRetry={editor.reloadTables}
        />
      )}
      <div className="ph-sql-body">
        {slots.side && <div className="ph-sql-side">{slots.side}</div>}
        <div className="ph-sql-main">
          <CodeBox observer={observer} />
          <Output observer={observer} tabs={slots.tabs} />
        </div>
      </div>
      <StatusBar editor={editor}>{slots.status}</StatusBar>
    </WidgetRoot>
  );
}

function ExtendedEditor(props: SqlEditorProps): ReactElement {
  const observer = useSqlEditorObserver(props);
  return <SqlEditorView {...props} observer={observer} slots={useEditorSlots(observer)} />;
}

/** Writes and runs read-only SQL under the user's row rules, then charts or saves it. */
export function SqlEditor(props: SqlEditorProps): ReactElement {
  return (
    <StringsScope strings={props.strings}>
      <ExtendedEditor {...props} />
    </StringsScope>
  );
}
