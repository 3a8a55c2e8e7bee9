import type { Dataset, SavedChart } from '@porthole/protocol';
import { Chart, type ChartDefinition } from '@porthole/react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { useAction } from '../api/use-api.ts';
import { EmbedPanel } from '../embed/embed-panel.tsx';
import { Failure } from '../ui/feedback.tsx';
import { Icon } from '../ui/icon.tsx';
import { PageHeader } from '../ui/page-header.tsx';
import { ChartControls } from './chart-controls.tsx';
import { suggestName } from './chart-names.ts';
import { saveChart } from './saved-chart.ts';

interface ChartEditorProps {
  dataset: Dataset;
  /** What is drawn until the user changes something. */
  original: ChartDefinition;
  saved?: SavedChart;
}

export function ChartEditor({ dataset, original, saved }: ChartEditorProps): ReactNode {
  const router = useRouter();
  const { mutate } = useSWRConfig();
  const [edits, setEdits] = useState<{ draft?: ChartDefinition; name?: string }>();
  const draft = edits?.draft ?? original;
  const suggestedName = suggestName(draft.query, dataset);
  const typedName = edits?.name ?? saved?.slice_name ?? '';
  const name = typedName.trim() || suggestedName;
  const isSaved = saved !== undefined && edits === undefined;

  const save = useAction(async () => {
    const chart = await saveChart(name, draft, saved);
    await mutate(`/v1/chart/${chart.id}`, chart, { revalidate: false });
    // Edits made while the save was under way are still unsaved.
    if (saved) return setEdits((latest) => (latest === edits ? undefined : latest));
    await mutate(`/v1/dataset/${dataset.id}`, dataset, { revalidate: false });
    router.replace(`/charts/${chart.id}`, { scroll: false });
  });

  const source = [dataset.database.database_name, dataset.schema, dataset.table_name];
  const back = saved
    ? { href: '/charts', label: 'Charts' }
    : { href: `/connections/${dataset.connection_id}`, label: 'Tables' };

  return (
    <>
      <PageHeader title={name} description={source.filter(Boolean).join(' / ')} back={back}>
        {saved?.can_edit !== false && (
          <button
            type="button"
            className={isSaved ? 'button' : 'button primary'}
            aria-disabled={isSaved || save.pending}
            aria-live="polite"
            onClick={() => isSaved || save.run()}
          >
            {isSaved && <Icon name="check" />}
            {isSaved ? 'Saved' : 'Save chart'}
          </button>
        )}
      </PageHeader>
      {save.error && <Failure error={save.error} />}
      <div className="card editor">
        <section className="editor-chart" aria-label="Chart preview">
          <Chart definition={draft} />
        </section>
        <section className="editor-controls" aria-label="Chart settings">
          <label className="field">
            Name
            <input
              className="input"
              maxLength={250}
              placeholder={suggestedName}
              value={typedName}
              onChange={(event) => setEdits({ ...edits, name: event.target.value })}
            />
          </label>
          <ChartControls
            dataset={dataset}
            draft={draft}
            onChange={(changed) => setEdits({ ...edits, draft: changed })}
          />
        </section>
      </div>
      <EmbedPanel
        chart={saved ? { id: saved.id } : { definition: draft }}
        outdated={!!saved && !isSaved}
      />
    </>
  );
}
