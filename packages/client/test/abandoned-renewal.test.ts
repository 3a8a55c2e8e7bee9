import { expect, it, onTestFinished, vi } from 'vitest';
import { TokenSource } from '../src/transport/token-source.ts';

it('stops renewing once the widgets that wanted a token have unmounted', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const getToken = vi.fn(() => Promise.reject(new Error('down')));
  const widget = new AbortController();
  const token = new TokenSource(getToken).get(widget.signal);
  widget.abort();
  await expect(token).rejects.toMatchObject({ name: 'AbortError' });
  await vi.runAllTimersAsync();
  expect(getToken).toHaveBeenCalledOnce();
});
