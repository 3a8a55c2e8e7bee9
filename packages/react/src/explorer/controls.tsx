import { ALL_TIME } from '@porthole/client';
import type { QueryObject } from '@porthole/protocol';
import { useState, type ReactElement, type ReactNode } from 'react';
import { findChartType } from '../chart/chart-types.ts';
import { Button, ChevronDownIcon } from '../ui/index.ts';
import { FilterList } from './filter-list.tsx';
import type { ReadyExplorer } from './ready-explorer.ts';
import { ALL_ROWS, dataSchema, orderSchema, sampleSchema, timeSchema } from './schemas.ts';
import { SettingsForm } from './settings-form.tsx';
import { useExplorerStrings } from './strings.ts';

function Section(props: {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}): ReactElement {
  const [startsOpen] = useState(props.startsOpen ?? true);
  return (
    <details className="ph-explorer-section" open={startsOpen}>
      <summary>
        {props.title}
        <ChevronDownIcon />
      </summary>
      <div className="ph-explorer-fields">{props.children}</div>
    </details>
  );
}

function hasHiddenParts(query: QueryObject): boolean {
  const { extras, post_processing, annotation_layers, time_shift, row_offset, is_timeseries } =
    query;
  const steps = post_processing?.some(({ operation }) => operation !== 'prophet');
  return [
    extras?.where,
    extras?.having,
    steps,
    annotation_layers?.length,
    time_shift,
    row_offset,
    is_timeseries,
  ].some(Boolean);
}

export function Controls({ explorer }: { explorer: ReadyExplorer }): ReactElement {
  const { choices, choose, offers, pendingRange, definition } = explorer;
  const { dimensions, options } = choices;
  const strings = useExplorerStrings();
  const optionsSchema = findChartType(choices.type)?.optionsSchema;
  const rangeError = pendingRange?.error;
  return (
    <>
      <div className="ph-explorer-fields">
        <SettingsForm
          schema={dataSchema(explorer, strings)}
          values={choices}
          onChange={(change) => choose(withLists(change))}
        />
        {dimensions.length > 1 && (
          <Button
            variant="link"
            size="small"
            onClick={() =>
              void choose({ dimensions: [...dimensions.slice(1), ...dimensions.slice(0, 1)] })
            }
          >
            {strings['explorer.swap']}
          </Button>
        )}
        {hasHiddenParts(definition.query) && <p className="ph-hint">{strings['explorer.kept']}</p>}
      </div>
      <Section title={strings['explorer.filters']}>
        <FilterList explorer={explorer} />
      </Section>
      {choices.timeColumn !== undefined && (
        <Section title={strings['explorer.time']}>
          <SettingsForm
            schema={timeSchema(explorer, strings)}
            values={{ ...choices, timeRange: pendingRange?.text ?? choices.timeRange }}
            errors={
              rangeError && [{ loc: ['timeRange'], msg: rangeError.message, type: rangeError.code }]
            }
            onChange={(change) =>
              choose(
                withLists(
                  'timeRange' in change
                    ? { ...change, timeRange: change.timeRange ?? ALL_TIME }
                    : change,
                ),
              )
            }
          />
        </Section>
      )}
      {offers.sort && (
        <Section
          title={strings['explorer.order']}
          startsOpen={Boolean(choices.limit ?? choices.top)}
        >
          <SettingsForm
            schema={orderSchema(explorer, strings)}
            values={choices}
            onChange={choose}
          />
        </Section>
      )}
      {(choices.metrics.length > 0 || choices.sample !== undefined) && (
        <Section title={strings['explorer.sampling']} startsOpen={choices.sample !== undefined}>
          <SettingsForm
            schema={sampleSchema(explorer, strings)}
            values={{ sample: choices.sample ?? ALL_ROWS }}
            onChange={({ sample }) => choose({ sample: sample === ALL_ROWS ? undefined : sample })}
          />
        </Section>
      )}
      {optionsSchema && (
        <Section title={strings['explorer.options']} startsOpen={false}>
          <SettingsForm
            key={choices.type}
            schema={optionsSchema}
            values={options}
            onChange={(change) => choose({ options: { ...options, ...change } })}
          />
        </Section>
      )}
    </>
  );
}

/** A form gives no value for a list that was emptied. */
function withLists<Change extends object>(change: Change): Change {
  const lists = ['metrics', 'dimensions', 'compare'];
  return Object.fromEntries(
    Object.entries(change).map(([key, value]) => [
      key,
      value ?? (lists.includes(key) ? [] : undefined),
    ]),
  ) as Change;
}
