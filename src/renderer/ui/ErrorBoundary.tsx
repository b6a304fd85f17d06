import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '@core/errors';
import { Button } from './Button';
import { EmptyState } from './EmptyState';

interface Props {
  readonly children: ReactNode;
  /** Takes the failure, in place of showing it. */
  readonly onError?: (error: unknown) => void;
}

interface State {
  readonly message?: string;
}

/** Keeps a fault in one view from taking the window with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    if (this.props.onError) return null;
    const retry = <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>;
    return (
      <EmptyState icon={CircleAlert} action={retry}>
        This view failed, but your work is safe: {this.state.message}
      </EmptyState>
    );
  }
}
