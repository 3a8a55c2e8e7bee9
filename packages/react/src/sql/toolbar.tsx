import { selectedSql } from '@porthole/client';
import type { ReactElement, ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';
import { Button, Icon, Spinner } from '../ui/index.ts';
import { DatabasePicker } from './database-picker.tsx';
import { sqlStrings } from './strings.ts';
import type { UseSqlEditorResult } from './use-sql-editor.ts';

interface ToolbarProps {
  editor: UseSqlEditorResult;
  picksDatabase: boolean;
  children?: ReactNode;
}

export function Toolbar({ editor, picksDatabase, children }: ToolbarProps): ReactElement {
  const strings = useStrings(sqlStrings);
  const { activity } = editor;
  const isUnready = !editor.connection || !editor.sql.trim();
  return (
    <div className="ph-sql-toolbar">
      {picksDatabase && <DatabasePicker {...editor} />}
      <div className="ph-sql-actions">
        {children}
        <Button
          disabled={isUnready || activity === 'running'}
          busy={activity === 'estimating'}
          onClick={() => void editor.estimateCost()}
        >
          {strings['sql.estimate']}
        </Button>
        {/* One button for both, so that the focus stays. */}
        <Button
          variant={activity ? 'secondary' : 'primary'}
          disabled={isUnready && !activity}
          title={activity ? undefined : strings['sql.runHint']}
          onClick={() => void (activity ? editor.cancel() : editor.run())}
        >
          {activity === 'running' && <Spinner />}
          {!activity && <Icon path="M4.5 3v10l8-5Z" />}
          {strings[activity ? 'sql.cancel' : selectedSql(editor) ? 'sql.runSelection' : 'sql.run']}
        </Button>
      </div>
    </div>
  );
}
