import type { PointerEvent as ReactPointerEvent } from 'react';

interface Handlers {
  readonly move: (event: PointerEvent) => void;
  readonly drop?: (event: PointerEvent) => void;
  readonly cancel?: () => void;
}

/** Follows a pressed pointer until it is let go, or until Escape. */
export function followPointer({ currentTarget, pointerId }: ReactPointerEvent, { move, drop, cancel }: Handlers): void {
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  const giveUp = (): void => {
    following.abort();
    cancel?.();
  };
  currentTarget.setPointerCapture(pointerId);
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointercancel', giveUp, options);
  window.addEventListener(
    'pointerup',
    (event) => {
      following.abort();
      drop?.(event);
    },
    options,
  );
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      // Otherwise it would also close the dialog that the plot is in.
      event.stopPropagation();
      giveUp();
    },
    options,
  );
}
