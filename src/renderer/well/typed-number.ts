import { formatValue } from '@core/functions/parameters';
import { looksLikeThousands, parseUnambiguous } from '@core/numbers';
import { toInternal, type Unit } from '@core/units/units';

/** The text of a field. What is shown is rounded, so a field that was left alone keeps its `exact` internal value. */
export interface TypedNumber {
  readonly text: string;
  readonly exact?: number;
}

export const UNTYPED: TypedNumber = { text: '' };

export function shownIn(internal: number, unit: Unit): TypedNumber {
  return { text: formatValue(internal, unit), exact: internal };
}

/** In the internal unit, or NaN. */
export function valueOf({ text, exact }: TypedNumber, unit: Unit): number {
  return exact ?? toInternal(parseUnambiguous(text) ?? NaN, unit);
}

/** `subject` starts the sentence: "The top of Perf 1". */
export function typedProblem(typed: TypedNumber, unit: Unit, subject: string): string | undefined {
  if (Number.isFinite(valueOf(typed, unit))) return undefined;
  const text = typed.text.trim();
  if (looksLikeThousands(text))
    return `${subject}, ${text}, can be read in two ways. Leave the comma out, or use a point.`;
  return `${subject} is ${text === '' ? 'empty' : `"${text}"`}. Type a number, in ${unit.symbol}.`;
}
