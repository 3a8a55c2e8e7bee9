import { useState, type ReactElement } from 'react';
import { ExtensionPlace } from '../extensions/places.tsx';
import { useUnloadWarning } from '../hooks/use-unload-warning.ts';
import { Button, CheckIcon, Notice } from '../ui/index.ts';
import { suggestedName, targetOf, type ReadyExplorer } from './ready-explorer.ts';
import { useExplorerStrings } from './strings.ts';

const MAX_NAME = 250;

/** The chart's name, and for those who may save it, the buttons. */
export function SaveBar({ explorer }: { explorer: ReadyExplorer }): ReactElement {
  const { chart, canSave, isSaving, isDirty, saveError, needs, pendingRange } = explorer;
  const strings = useExplorerStrings();
  const [typed, setTyped] = useState<{ text: string; over: typeof chart }>();
  const text = typed && typed.over === chart ? typed.text : (chart?.slice_name ?? '');
  const suggested = suggestedName(explorer, strings);
  const name = text.trim() || suggested;
  // Someone who only looks around has nothing to lose.
  useUnloadWarning(canSave && isDirty && chart?.can_edit === true);
  const menus = <ExtensionPlace name="explorer" explorer={targetOf(explorer)} />;
  if (!canSave) {
    return (
      <div className="ph-explorer-head">
        <p className="ph-explorer-title">{isDirty ? suggested : name}</p>
        {menus}
      </div>
    );
  }

  const isBlocked = needs.length > 0 || pendingRange !== undefined;
  const isSaved = !isDirty && name === chart?.slice_name;
  function save(asNew: boolean): void {
    const own = asNew && name === chart?.slice_name ? strings['explorer.copyName'](name) : name;
    if (!isBlocked) void explorer.save(own.slice(0, MAX_NAME), { asNew });
  }
  const mayOverwrite = chart?.can_edit !== false;

  return (
    <div className="ph-explorer-head">
      <input
        className="ph-input ph-explorer-title"
        aria-label={strings['explorer.name']}
        placeholder={suggested}
        maxLength={MAX_NAME}
        value={text}
        onChange={({ target }) => setTyped({ text: target.value, over: chart })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          save(!mayOverwrite);
        }}
      />
      <p className="ph-hint ph-explorer-saved" role="status">
        {isSaved && <CheckIcon />}
        {chart && strings[isSaved ? 'explorer.saved' : 'explorer.unsaved']}
      </p>
      {menus}
      {chart && (
        <Button
          variant={mayOverwrite ? 'secondary' : 'primary'}
          busy={isSaving && !mayOverwrite}
          disabled={isBlocked}
          onClick={() => save(true)}
        >
          {strings['explorer.saveAs']}
        </Button>
      )}
      {mayOverwrite && (
        <Button variant="primary" busy={isSaving} disabled={isBlocked} onClick={() => save(false)}>
          {strings['explorer.save']}
        </Button>
      )}
      {saveError && (
        <Notice tone="error" title={strings['explorer.saveFailed']}>
          {saveError.message}
        </Notice>
      )}
    </div>
  );
}
