import { create } from 'zustand';

/** What the manual shows: a page, or else the hits of the query, or else the contents. */
export interface Visit {
  readonly address: string | null;
  /** On a page, its words are marked. */
  readonly query: string;
}

/** How far down a visit has been read: a block's number, with a fraction. Unlike pixels, it holds at any width. */
export const bookmarks = new WeakMap<Visit, number>();

interface Reading {
  readonly isOpen: boolean;
  /** It covers the work, so that pictures and tables have room. */
  readonly isWide: boolean;
  readonly visit: Visit;
  readonly earlier: readonly Visit[];
  readonly wantsFocus: boolean;
}

export const useReading = create<Reading>(() => ({
  isOpen: false,
  isWide: false,
  visit: { address: null, query: '' },
  earlier: [],
  wantsFocus: false,
}));

let workInHand: Element | null = null;

export function isInManual(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('[data-manual]') !== null;
}

/** Opens the manual where it was left, and moves the focus to it. */
export function openManual(): void {
  if (!isInManual(document.activeElement)) workInHand = document.activeElement;
  useReading.setState({ isOpen: true, wantsFocus: true });
}

/** With no address, it shows the contents. */
export function goTo(address: string | null, query = ''): void {
  const { visit, earlier } = useReading.getState();
  const isSame = visit.address === address && visit.query === query;
  useReading.setState({ visit: { address, query }, earlier: isSame ? earlier : [...earlier, visit] });
  openManual();
}

/** A search is one visit, however many keys it took. */
export function searchFor(query: string): void {
  useReading.setState(({ visit, earlier }) => ({
    visit: { address: null, query },
    earlier: visit.address === null ? earlier : [...earlier, visit],
  }));
}

export function goBack(): void {
  const { earlier } = useReading.getState();
  const visit = earlier.at(-1);
  if (visit) useReading.setState({ visit, earlier: earlier.slice(0, -1), wantsFocus: true });
}

/** Gives the focus back to where it was, or else to the dialog on top, or to the tree. */
export function returnToWork(): void {
  useReading.setState({ isWide: false });
  const dialog = document.querySelector('[data-manual]')?.closest('[role=dialog]');
  const wasInReach = workInHand !== document.body && (dialog ?? document).contains(workInHand);
  const place = wasInReach ? workInHand : (dialog ?? document.querySelector('[role=tree], main button'));
  if (place instanceof HTMLElement) place.focus();
}

export function closeManual(): void {
  if (isInManual(document.activeElement)) returnToWork();
  useReading.setState({ isOpen: false, isWide: false });
}
