import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { hasCode, messageOf } from '@core/errors';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { IconButton } from './Button';
import styles from './toasts.module.css';

interface Toast {
  readonly message: string;
  readonly isError: boolean;
}

const MOST_SHOWN = 3;
const LIFETIME_MS = 7000;
const useToasts = create<readonly Toast[]>(() => []);

function dismiss(toast: Toast): void {
  useToasts.setState((shown) => shown.filter((other) => other !== toast), true);
}

function show(toast: Toast): void {
  useToasts.setState(
    (shown) => [...shown.filter(({ message }) => message !== toast.message), toast].slice(-MOST_SHOWN),
    true,
  );
}

/** Says something for a few seconds. */
export function showNote(message: string): void {
  const toast = { message, isError: false };
  show(toast);
  setTimeout(() => dismiss(toast), LIFETIME_MS);
}

/** Shows an error until it is dismissed or the next command. A cancel is the user's own doing, so it needs none. */
export function showError(error: unknown): void {
  if (!hasCode(error, 'cancelled')) show({ message: messageOf(error), isError: true });
}

/** An error has been seen once the user goes on to something else. */
export function dismissErrors(): void {
  useToasts
    .getState()
    .filter(({ isError }) => isError)
    .forEach(dismiss);
}

/** Starts an action from an event handler, and shows its failure. */
export function attempt(action: () => unknown): void {
  new Promise((resolve) => resolve(action())).catch(showError);
}

function ToastView({ message, isError, onDismiss }: Toast & { readonly onDismiss: () => void }): ReactElement {
  return (
    <div role={isError ? 'alert' : 'status'} className={styles.toast} data-error={isError}>
      {isError ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
      <p className="grow selectable">{message}</p>
      <IconButton label="Dismiss" icon={X} onClick={onDismiss} />
    </div>
  );
}

export function Toasts(): ReactElement {
  const toasts = useToasts();
  const notices = useApp((state) => state.notices);
  return (
    <div className={styles.toasts} aria-live="polite">
      {notices.slice(0, MOST_SHOWN).map(({ id, message }) => (
        <ToastView key={id} message={message} isError onDismiss={() => attempt(() => call('dismissNotice', { id }))} />
      ))}
      {toasts.map((toast) => (
        <ToastView key={toast.message} {...toast} onDismiss={() => dismiss(toast)} />
      ))}
    </div>
  );
}
