import { useLayoutEffect, type RefObject } from 'react';
import { bookmarks, type Visit } from './reading';

function blocksOf(sheet: HTMLElement): HTMLElement[] {
  return [...sheet.children] as HTMLElement[];
}

/** From the top of a block to the top of the next, so that the gap between them counts. */
function heightOf(block: HTMLElement): number {
  const next = block.nextElementSibling as HTMLElement | null;
  return next ? next.offsetTop - block.offsetTop : block.offsetHeight;
}

/** Scrolls the sheet to where the visit was left, or else to its heading. Returns the sheet's scroll handler. */
export function useBookmark(
  ref: RefObject<HTMLElement | null>,
  visit: Visit,
  heading: string | undefined,
  isWide: boolean,
): () => void {
  useLayoutEffect(() => {
    const sheet = ref.current!;
    const blocks = blocksOf(sheet);
    const mark = bookmarks.get(visit) ?? blocks.findIndex(({ dataset }) => heading && dataset.address === heading);
    const block = blocks[Math.floor(mark)];
    sheet.scrollTop = block && mark > 0 ? block.offsetTop + (mark % 1) * heightOf(block) : 0;
  }, [ref, visit, heading, isWide]);

  return () => {
    const sheet = ref.current!;
    const blocks = blocksOf(sheet);
    const at = blocks.findLastIndex(({ offsetTop }) => offsetTop <= sheet.scrollTop);
    const block = blocks[at];
    bookmarks.set(visit, block ? at + (sheet.scrollTop - block.offsetTop) / heightOf(block) : 0);
  };
}
