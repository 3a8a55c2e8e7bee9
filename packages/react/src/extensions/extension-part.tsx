import { toPortholeError } from '@porthole/client';
import type { Extension, PartKind } from '@porthole/client/extensions';
import type { Target } from '@porthole/extension-kit';
import {
  Component,
  Suspense,
  useEffect,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { usePorthole } from '../provider/context.ts';
import { useStrings } from '../strings/index.ts';
import { AlertIcon, Button, Notice, Spinner } from '../ui/index.ts';
import { extensionStrings } from './strings.ts';
import { useEvent, useHost, type DeclaredView } from './use-host.ts';

interface BoundaryProps {
  /** Another component gets a new try. */
  of: unknown;
  onError: (error: unknown) => void;
  failure: (message: string, retry: () => void) => ReactNode;
  children: ReactNode;
}

interface BoundaryState {
  of?: unknown;
  message?: string | undefined;
}

class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromProps({ of }: BoundaryProps, state: BoundaryState): object | null {
    return of === state.of ? null : { of, message: undefined };
  }

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { message: toPortholeError(error).message };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return this.props.failure(message, () => this.setState({ message: undefined }));
  }
}

interface PartProps {
  extension: Extension;
  kind: PartKind;
  name: string;
  props: object;
  /** In a bar, where there is room for an icon only. */
  isInline?: boolean | undefined;
  /** Shown in place of a failure. */
  fallback?: ReactNode;
  frame?: (part: ReactNode) => ReactNode;
}

/** Activates an extension and draws a component that it registers. A fault stays inside. */
export function ExtensionPart(given: PartProps): ReactNode {
  const { extension, kind, name, isInline, frame = (part): ReactNode => part } = given;
  const { host } = useHost();
  const strings = useStrings(extensionStrings);
  useEffect(() => void host.activate(extension), [host, extension]);

  function failure(message: string, retry?: () => void): ReactNode {
    if (given.fallback) return given.fallback;
    if (isInline) {
      return (
        <Button variant="ghost" size="small" title={message} aria-label={message} onClick={retry}>
          <AlertIcon />
        </Button>
      );
    }
    return (
      <Notice tone="error" title={strings['extensions.viewFailed']}>
        <p>{message}</p>
        {retry && (
          <Button variant="link" onClick={retry}>
            {strings['extensions.retry']}
          </Button>
        )}
      </Notice>
    );
  }

  const waiting = !isInline && (
    <p className="ph-extension-blank" role="status">
      <Spinner /> {strings['extensions.loading']}
    </p>
  );
  const Part = extension.activation?.parts.get(`${kind} ${name}`) as ComponentType | undefined;
  if (extension.status === 'failed')
    return failure(extension.failure ?? '', () => void host.activate(extension, true));
  if (!Part && extension.status === 'active')
    return failure(`${extension.id} did not register the ${kind} "${name}".`);
  if (!Part) return frame(waiting);
  const report = (error: unknown): void =>
    void host.report(extension, `failed in "${name}": ${toPortholeError(error).message}`, error);
  return (
    <Boundary of={Part} onError={report} failure={failure}>
      {frame(
        <Suspense fallback={waiting}>
          <Part {...given.props} />
        </Suspense>,
      )}
    </Boundary>
  );
}

export function ExtensionView(props: {
  view: DeclaredView;
  target: Target;
  isInline?: boolean;
}): ReactElement {
  const { view, target, isInline } = props;
  const { locale } = usePorthole();
  useEvent(`onView:${view.id}`);
  return (
    <ExtensionPart
      extension={view.extension}
      kind="view"
      name={view.id}
      props={{ ...target, locale }}
      isInline={isInline}
    />
  );
}
