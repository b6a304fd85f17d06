import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Built as elements and then written out, so that no user's text can become markup. */
export function markupOf(content: ReactElement, write: (holder: HTMLElement) => string): string {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(content));
  const markup = write(holder);
  root.unmount();
  return markup;
}

/** The text of an SVG file. Plotly's `drawing` goes in the element marked `data-curves`. */
export function svgOf(sheet: ReactElement, drawing: string): string {
  return markupOf(sheet, (holder) => {
    holder
      .querySelector('[data-curves]')!
      .append(new DOMParser().parseFromString(drawing, 'image/svg+xml').documentElement);
    return new XMLSerializer().serializeToString(holder.firstElementChild!);
  });
}
