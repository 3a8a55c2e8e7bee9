import { downloadChart, toPortholeError } from '@porthole/client';
import { useState, type ReactElement, type RefObject } from 'react';
import { usePorthole } from '../../provider/context.ts';
import { useStrings } from '../../strings/index.ts';
import { Menu, type MenuItem } from '../../ui/menu.tsx';
import { saveFile } from '../../ui/save-file.ts';
import { chartStrings } from '../strings.ts';
import type { ChartActions } from './chart-menu-button.tsx';

export interface ChartMenuProps extends ChartActions {
  anchor: RefObject<HTMLElement | null>;
  onClose: () => void;
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

function ageOf(time: number, locale: string | undefined): string {
  const seconds = Math.max(0, (Date.now() - time) / 1000);
  const [unit, size] = UNITS.find(([, length]) => seconds >= length) ?? (['second', 1] as const);
  return new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(
    -Math.floor(seconds / size),
    unit,
  );
}

export function ChartMenu(props: ChartMenuProps): ReactElement {
  const { data, label, drawImage, onShowRows } = props;
  const { transport, locale } = usePorthole();
  const strings = useStrings(chartStrings);
  const [failure, setFailure] = useState<string>();

  /** The menu stays open meanwhile, so that a failure has somewhere to be said. */
  const download =
    (extension: string, fetchFile: () => Promise<{ blob: Blob; name?: string | undefined }>) =>
    async (): Promise<boolean> => {
      try {
        const { blob, name = `${label}.${extension}` } = await fetchFile();
        saveFile(blob, name);
        return true;
      } catch (error) {
        setFailure(toPortholeError(error).message);
        return false;
      }
    };
  const items: (MenuItem | false | undefined)[] = [
    { label: strings['chart.refresh'], run: props.onRefresh },
    onShowRows && { label: strings['chart.showRows'], run: onShowRows },
    ...(['csv', 'xlsx'] as const).map(
      (format) =>
        data.canExport && {
          label: strings[`chart.download.${format}`],
          run: download(format, () => downloadChart(transport, data, format)),
        },
    ),
    drawImage && {
      label: strings['chart.download.png'],
      run: download('png', async () => ({ blob: await drawImage() })),
    },
  ];
  const origins = data.results.map(({ acceleration }) => acceleration);
  const oldest = Math.min(...origins.map(({ as_of }) => Date.parse(as_of)));
  const fresh = origins.some(({ source }) => source === 'rollup') ? 'chart.ageRollup' : 'chart.age';
  const age = origins.some(({ stale }) => stale) ? 'chart.ageStale' : fresh;
  return (
    <Menu
      anchor={props.anchor}
      label={strings['chart.menu'](label)}
      items={items.filter((item) => typeof item === 'object')}
      note={strings[age](ageOf(oldest, locale))}
      failure={failure}
      onClose={props.onClose}
    />
  );
}
