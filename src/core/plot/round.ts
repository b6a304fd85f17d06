/** Drops the error that binary arithmetic leaves in a round number. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

/** The least of 1, 2 and 5 times a power of ten that is not below `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return tidy(power * ([1, 2, 5].find((digit) => digit * power >= least * (1 - 1e-9)) ?? 10));
}
