import type { PassMatch, PassMove } from '@core/depth/match/passes';
import { parseUnambiguous } from '@core/numbers';
import { fromInternal, toInternal, type Unit } from '@core/units/units';

/** What the user changed in a pass's row. */
export interface Override {
  readonly isTicked?: boolean;
  readonly text?: string;
}

export interface MatchRow extends PassMatch {
  readonly text: string;
  readonly isTyped: boolean;
  readonly isTicked: boolean;
  /** Undefined while there is no shift, or the typed one is no number. */
  readonly move?: PassMove;
}

export function shiftText(metres: number, unit: Unit): string {
  return (Number(fromInternal(metres, unit).toFixed(2)) + 0).toFixed(2);
}

/** Only a good match is ticked unasked. A shift that the user typed is ticked too. */
export function rowOf(match: PassMatch, { text, isTicked }: Override = {}, unit: Unit): MatchRow {
  const { passId, proposal } = match;
  if (text === undefined) {
    return {
      ...match,
      text: proposal ? shiftText(proposal.shift, unit) : '',
      isTyped: false,
      isTicked: isTicked ?? proposal?.verdict === 'good',
      move: proposal && { passId, shift: proposal.shift, ties: proposal.ties },
    };
  }
  const typed = parseUnambiguous(text);
  const move = typed === undefined ? undefined : { passId, shift: toInternal(typed, unit) };
  return { ...match, text, isTyped: true, isTicked: isTicked ?? text.trim() !== '', move };
}
