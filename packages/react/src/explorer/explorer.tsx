import type { ReactElement } from 'react';
import type { ChartStrings } from '../chart/strings.ts';
import type { FormStrings } from '../dynamic-form/strings.ts';
import { ExtensionPlace } from '../extensions/places.tsx';
import { usePorthole } from '../provider/context.ts';
import { StringsScope } from '../strings/index.ts';
import {
  classNames,
  DatabaseIcon,
  RetryNotice,
  Spinner,
  WidgetRoot,
  type Theme,
} from '../ui/index.ts';
import { Controls } from './controls.tsx';
import { DatasetPicker } from './dataset-picker.tsx';
import { Placeholder, Preview } from './preview.tsx';
import { isReady, targetOf } from './ready-explorer.ts';
import { SaveBar } from './save-bar.tsx';
import { useExplorerStrings, type ExplorerStrings } from './strings.ts';
import { TypePicker } from './type-picker.tsx';
import { useExplorer, type UseExplorerOptions } from './use-explorer.ts';

export interface ExplorerProps extends UseExplorerOptions {
  theme?: Theme | undefined;
  strings?: Partial<ExplorerStrings & ChartStrings & FormStrings> | undefined;
  className?: string | undefined;
}

function ExplorerView(props: ExplorerProps): ReactElement {
  const explorer = useExplorer(props);
  const { status, error } = explorer;
  const strings = useExplorerStrings();
  const { Loading, Error: Failure } = usePorthole().components;
  const ready = isReady(explorer) && explorer;
  const picksDataset = props.datasetId === undefined && props.chartId === undefined;
  return (
    <WidgetRoot
      className={classNames('ph-explorer', props.className)}
      theme={props.theme}
      role="group"
      aria-label={strings['explorer.label']}
      data-status={status}
    >
      <div className="ph-explorer-frame">
        {ready && <SaveBar explorer={ready} />}
        {(ready || picksDataset) && (
          <div
            className="ph-explorer-controls"
            role="group"
            aria-label={strings['explorer.controls']}
          >
            {picksDataset && (
              <div className="ph-explorer-fields">
                <DatasetPicker explorer={explorer} />
              </div>
            )}
            {ready && <Controls explorer={ready} />}
            {ready && <ExtensionPlace name="explorer.panels" explorer={targetOf(ready)} />}
          </div>
        )}
        <div className="ph-explorer-stage">
          {ready && (
            <TypePicker
              value={ready.choices.type}
              onChange={(type) => void explorer.choose({ type })}
            />
          )}
          <div className="ph-explorer-preview">
            {ready && <Preview explorer={ready} onError={props.onError} />}
            {status === 'choosing' && (
              <Placeholder icon={<DatabaseIcon />} title={strings['explorer.chooseDataset']} />
            )}
            {status === 'loading' && Loading && <Loading />}
            {status === 'loading' && !Loading && (
              <Placeholder icon={<Spinner />} title={strings['explorer.loading']} />
            )}
            {error && Failure && <Failure error={error} retry={() => void explorer.reload()} />}
            {error && !Failure && (
              <RetryNotice
                title={strings['explorer.loadFailed']}
                retryLabel={strings['explorer.retry']}
                onRetry={explorer.reload}
              >
                {error.message}
              </RetryNotice>
            )}
          </div>
        </div>
      </div>
    </WidgetRoot>
  );
}

/** Builds a chart from a dataset without SQL, shows it as it changes, and saves it. */
export function Explorer(props: ExplorerProps): ReactElement {
  return (
    <StringsScope strings={props.strings}>
      <ExplorerView {...props} />
    </StringsScope>
  );
}
