import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { say, t } from '../services/i18n.ts';
import { failureOf } from '../services/notices.ts';

export function Failure({ error, children }: { error: unknown; children?: ReactNode }) {
  return (
    <EmptyState icon={CircleAlert} title={t('This screen cannot be shown')} text={say(failureOf(error))}>
      <Button onClick={() => location.reload()}>{t('Try again')}</Button>
      {children}
    </EmptyState>
  );
}

/** A screen that fails says so, and leaves the others usable. */
export class ScreenBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown) => ({ error });

  override render() {
    return this.state.error ? <Failure error={this.state.error} /> : this.props.children;
  }
}
