import { sameValues, type Index } from '../curve';
import { newId } from './ids';
import type { Frame, WellDocument } from './model';

/** The rows that a frame's were picked from, or its own. Steps mark those, so a trim or a sort does not move a mark. */
export function baseRowsId({ picked, rowsId }: Frame<unknown>): string {
  return picked?.rowsId ?? rowsId;
}

export function baseRow({ picked }: Frame, row: number): number {
  return picked ? picked.rows[row]! : row;
}

/** Where each of the base rows is in a frame. It is undefined for one that was left out. */
export function rowFinder({ picked }: Frame): (base: number) => number | undefined {
  if (!picked) return (base) => base;
  const rows = new Map(Array.from(picked.rows, (base, row) => [base, row]));
  return (base) => rows.get(base);
}

export function pickRows(values: Float64Array, rows: Float64Array): Float64Array {
  return rows.map((row) => values[row]!);
}

/** The frame with these rows of another, in this order. Channels that are trimmed or sorted alike share it. */
export function pickedFrame(doc: WellDocument, from: Frame, rows: Float64Array): Frame {
  if (rows.length === from.index.values.length && rows.every((row, position) => row === position)) return from;
  const picked = { rowsId: baseRowsId(from), rows: rows.map((row) => baseRow(from, row)) };
  const ofRows = (index: Index): Index => ({ ...index, values: pickRows(index.values, rows) });
  const index = ofRows(from.index);
  const alike = doc.frames.filter(
    (frame) => frame.picked?.rowsId === picked.rowsId && sameValues(frame.picked.rows, picked.rows),
  );
  const same = alike.find((frame) => frame.rootId === from.rootId && sameValues(frame.index.values, index.values));
  const id = newId();
  const rowsId = alike[0]?.rowsId ?? id;
  return same ?? { ...from, id, rowsId, picked, recorded: ofRows(from.recorded), index, depthChannelId: null };
}
