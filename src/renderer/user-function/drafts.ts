import { create } from 'zustand';
import type { ParameterSpec } from '@core/functions/function';

/** The cell of a parameter's own value. Its other cells are known by their zones' ids. */
export const CONSTANT = 'constant';
/** The row whose cells, `top` and `base`, limit the run. */
export const LIMIT_ROW = 'limit';

/** Text in a row's fields that is not their value yet: still being typed, or refused. */
export interface Draft {
  /** By cell. */
  readonly texts: Readonly<Record<string, string>>;
  /** The symbol of the unit that it was typed in. The row keeps that unit, whatever the unit system does meanwhile. */
  readonly unit: string;
  /** A slider is being dragged, so a pause is not the end of the change. */
  readonly isHeld?: boolean;
}

/** By row. */
export type Drafts = Readonly<Record<string, Draft | undefined>>;

/** By form. They are kept here so that Generate can see them from anywhere. */
export const useDrafts = create<Record<string, Drafts | undefined>>(() => ({}));

export function rowKey({ name, quantity }: ParameterSpec, position: number): string {
  return `${position} ${quantity} ${name}`;
}

export function isHeld(drafts: Drafts | undefined): boolean {
  return Object.values(drafts ?? {}).some((draft) => draft?.isHeld);
}

export function setDraft(formId: string, row: string, draft: Draft | undefined): void {
  useDrafts.setState((forms) => ({ [formId]: { ...forms[formId], [row]: draft } }));
}

export function typeInCell(formId: string, row: string, cell: string, text: string, how: Omit<Draft, 'texts'>): void {
  setDraft(formId, row, { ...how, texts: { ...useDrafts.getState()[formId]?.[row]?.texts, [cell]: text } });
}

export function dropTexts(formId: string, isDone: (row: string, cell: string, text: string) => boolean): void {
  const rows = Object.entries(useDrafts.getState()[formId] ?? {}).flatMap(([row, draft]) => {
    const left = Object.entries(draft?.texts ?? {}).filter(([cell, text]) => !isDone(row, cell, text));
    return draft && left.length > 0 ? [[row, { ...draft, texts: Object.fromEntries(left) }] as const] : [];
  });
  useDrafts.setState({ [formId]: rows.length > 0 ? Object.fromEntries(rows) : undefined });
}

export function clearDrafts(formId: string): void {
  useDrafts.setState({ [formId]: undefined });
}
