/** How the last sentence of a warning starts when it tells the user what to do, or asks them something. */
const ADVICE =
  /(?<=\.) (Add|Check|Choose|Edit|Give|Hide|If|Leave|Lower it|Mend|Raise|Reverse|Say|To average|Use|Was)\b((?!\. ).)*$/;

/** A warning as a client reads it: what is wrong and what was done, without the remedy. */
export function withoutAdvice(warning: string): string {
  return warning.replace(ADVICE, '');
}
