import { PortholeError, toPortholeError, type GetToken } from '@porthole/client';
import { ClientScope } from '@porthole/react/workspace/src/provider/client-scope.tsx';
import type { StringOverrides } from '@porthole/react/workspace/src/strings/index.ts';
import { Notice } from '@porthole/react/workspace/src/ui/notice.tsx';
import { WidgetRoot } from '@porthole/react/workspace/src/ui/widget-root.tsx';
import type { ReactElement } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { callback, object, oneOf, readInputs, text, type Inputs } from './inputs.ts';
import { holdClient, releaseClient } from './shared-clients.ts';
import type { Draw, Outputs, Widget } from './widget.ts';

export const commonInputs = {
  url: text,
  tokenUrl: text,
  getToken: callback<GetToken>,
  theme: oneOf('light', 'dark', 'auto'),
  locale: text,
  timeZone: text,
  strings: object<StringOverrides>,
};

/** The React root of one element, for as long as that is on the page. */
export class WidgetView {
  readonly #widget: Widget;
  readonly #given: ReadonlyMap<string, unknown>;
  readonly #outputs: Outputs;
  readonly #root: Root;
  #isClosed = false;

  constructor(
    shadow: ShadowRoot,
    widget: Widget,
    given: ReadonlyMap<string, unknown>,
    outputs: Outputs,
  ) {
    this.#widget = widget;
    this.#given = given;
    this.#outputs = outputs;
    this.#root = createRoot(shadow, {
      onUncaughtError: (error) => queueMicrotask(() => this.#fail(error)),
    });
  }

  async update(): Promise<void> {
    try {
      const draw = await this.#widget.load().catch((error: unknown) => {
        throw toPortholeError(error, 'network_error');
      });
      if (!this.#isClosed) this.#root.render(this.#content(draw));
    } catch (error) {
      this.#fail(error);
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#root.unmount();
    releaseClient(this);
  }

  #content(draw: Draw<Inputs>): ReactElement {
    try {
      const { url, tokenUrl, getToken, ...look } = readInputs(commonInputs, this.#given);
      if (!url) throw new Error('url is missing. It says where the API is, such as /api.');
      return (
        <ClientScope {...look} client={holdClient(this, { url, tokenUrl, getToken })}>
          {draw(readInputs(this.#widget.inputs, this.#given), this.#outputs)}
        </ClientScope>
      );
    } catch (cause) {
      const message = `<${this.#widget.tag}>: ${(cause as Error).message}`;
      throw new PortholeError(message, { code: 'invalid_attribute', cause });
    }
  }

  #fail(cause: unknown): void {
    if (this.#isClosed) return;
    const error = toPortholeError(cause);
    const theme = this.#given.get('theme');
    this.#root.render(
      <WidgetRoot theme={theme === 'dark' || theme === 'auto' ? theme : 'light'}>
        <Notice tone="error">{error.message}</Notice>
      </WidgetRoot>,
    );
    this.#outputs.emit('error')(error);
  }
}
