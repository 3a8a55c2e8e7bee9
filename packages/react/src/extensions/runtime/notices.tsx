import type { PortholeError } from '@porthole/client';
import type { ExtensionHost, ExtensionNotice } from '@porthole/client/extensions';
import { useEffect, useState, type ReactNode } from 'react';
import { useLatest } from '../../hooks/use-latest.ts';
import { useStrings } from '../../strings/index.ts';
import { Button, CloseIcon, Notice, WidgetRoot } from '../../ui/index.ts';
import { extensionStrings } from '../strings.ts';

const MAX_SHOWN = 4;
const SHOWN_FOR_MS = 8000;
const TONES = new Set(['success', 'warning', 'error']);

/** What extensions say, and their failures. Errors stay until they are dismissed. */
export function Notices(props: {
  host: ExtensionHost;
  onError: ((error: PortholeError) => void) | undefined;
}): ReactNode {
  const { host } = props;
  const onError = useLatest(props.onError);
  const strings = useStrings(extensionStrings);
  const [notices, setNotices] = useState<ExtensionNotice[]>([]);
  useEffect(
    () =>
      host.listen((notice) => {
        const isOther = ({ from, message }: ExtensionNotice): boolean =>
          from !== notice.from || message !== notice.message;
        setNotices((shown) => [...shown.filter(isOther), notice].slice(-MAX_SHOWN));
        if (notice.tone !== 'error')
          setTimeout(() => setNotices((all) => all.filter((one) => one !== notice)), SHOWN_FOR_MS);
        if (notice.error) (onError.current ?? console.error)(notice.error);
      }),
    [host, onError],
  );

  if (notices.length === 0) return null;
  return (
    <WidgetRoot className="ph-extension-notices">
      {notices.map((notice) => (
        <Notice
          key={`${notice.from} ${notice.message}`}
          tone={TONES.has(notice.tone) ? notice.tone : 'info'}
          title={notice.error ? undefined : notice.from}
          action={
            <Button
              variant="ghost"
              size="small"
              aria-label={strings['extensions.dismiss']}
              onClick={() => setNotices(notices.filter((one) => one !== notice))}
            >
              <CloseIcon />
            </Button>
          }
        >
          {notice.message.slice(0, 500)}
        </Notice>
      ))}
    </WidgetRoot>
  );
}
