import { lazy, Suspense, useId, useLayoutEffect, type ReactElement } from 'react';
import { create } from 'zustand';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { showError } from '../ui/toasts';
import { closeManual, useReading } from './reading';

// The pages and their parser load when first shown.
const Manual = lazy(async () => ({ default: (await import('./Manual')).Manual }));

const useSlots = create<readonly string[]>(() => []);

// The window and its dialogs make room by this.
useReading.subscribe(({ isOpen }) => document.documentElement.toggleAttribute('data-shows-manual', isOpen));

function fail(error: unknown): void {
  closeManual();
  showError(error);
}

/**
 * The window has a slot for the manual, and so has each dialog. The newest holds it, since a modal dialog shuts the
 * pointer, the keyboard and a screen reader out of everything but itself. On the screen it stays in one place.
 */
export function ManualSlot(): ReactElement | null {
  const id = useId();
  useLayoutEffect(() => {
    useSlots.setState((slots) => [...slots, id], true);
    return () => useSlots.setState((slots) => slots.filter((slot) => slot !== id), true);
  }, [id]);
  const isNewest = useSlots((slots) => slots.at(-1) === id);
  const isOpen = useReading((reading) => reading.isOpen);
  return isOpen && isNewest ? (
    <ErrorBoundary onError={fail}>
      <Suspense>
        <Manual />
      </Suspense>
    </ErrorBoundary>
  ) : null;
}
