import { toPortholeError, type ChartData, type PortholeError } from '@porthole/client';
import { Component, type ReactNode } from 'react';
import { ChartFailure } from './chart-states.tsx';

interface Props {
  /** New data gets a new try. */
  data: ChartData;
  onError: ((error: PortholeError) => void) | undefined;
  onRetry: () => unknown;
  children: ReactNode;
}

interface State {
  data?: ChartData;
  error?: PortholeError | undefined;
}

/** Keeps a failure to draw from taking down the host's page. */
export class ChartBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromProps({ data }: Props, state: State): State | null {
    if (data === state.data) return null;
    return { data, error: undefined };
  }

  static getDerivedStateFromError(error: unknown): State {
    return { error: toPortholeError(error, 'invalid_chart') };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(toPortholeError(error, 'invalid_chart'));
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? (
      <ChartFailure error={error} onRetry={this.props.onRetry} />
    ) : (
      this.props.children
    );
  }
}
