import { displayConversion, storedUnit, type Meaning } from '../curve';
import type { ScaleSetting } from '../plot-layout';
import type { UnitSystem } from '../units/systems';
import { convert } from '../units/units';
import { isCollarLocator } from '../usual-channels';
import { clockKindOf, clockStep, type ClockKind } from './clock';
import type { Column } from './column';
import { roundStep, tidy } from './round';
import { typicalLimits, wholeLimits, type Limits } from './typical';

/** A track's scale in the display unit. On a plot against time, `left` is at the bottom. */
export interface Scale {
  readonly kind: ScaleSetting['kind'];
  readonly left: number;
  readonly right: number;
  /** Its limits are in hours, and are written as a clock's. */
  readonly clock?: ClockKind;
}

export const AUTOMATIC: ScaleSetting = { kind: 'linear', reversed: false, limits: null };

/** Permeability, mobility and resistivity are by custom read on a logarithmic scale. */
export function usualScale({ quantity, unit }: Meaning): ScaleSetting {
  const isResistivity = quantity === 'other' && /^ohm[ .*-]?m$/i.test(unit);
  return quantity === 'permeability' || quantity === 'mobility' || isResistivity
    ? { ...AUTOMATIC, kind: 'log' }
    : AUTOMATIC;
}

/** A value's place on a scale, from 0 at the left to 1 at the right. */
export function shareOf({ kind, left, right }: Scale, value: number): number {
  if (kind === 'linear') return (value - left) / (right - left);
  return (Math.log(Math.max(0, value)) - Math.log(left)) / (Math.log(right) - Math.log(left));
}

function valueAt({ kind, left, right }: Scale, share: number): number {
  return kind === 'linear' ? left + share * (right - left) : left * (right / left) ** share;
}

function roundLimits([min, max]: Limits, { kind, clock }: Pick<Scale, 'kind' | 'clock'>, steps = 6): Limits {
  if (kind === 'log') {
    const low = Math.floor(Math.log10(min) + 1e-9);
    return [Number(`1e${low}`), Number(`1e${Math.max(low + 1, Math.ceil(Math.log10(max) - 1e-9))}`)];
  }
  const isFlat = max - min <= 1e-11 * Math.abs(max);
  const margin = isFlat ? (clock ? 1 / 60 : Math.abs(max) / 10 || 1) : 0;
  const step = (clock ? clockStep : roundStep)((max - min) / steps + margin / 2);
  // A date's hours are so many that its seconds are only roughly held.
  const slack = clock ? 1e-3 : 1e-9;
  return [
    tidy(Math.floor((min - margin) / step + slack) * step),
    tidy(Math.ceil((max + margin) / step - slack) * step),
  ];
}

/** Typed limits in the display unit, unless they no longer apply: the channel's quantity or unit was corrected. */
export function typedLimits({ kind, limits }: ScaleSetting, meaning: Meaning, system: UnitSystem): Limits | undefined {
  if (limits?.quantity !== meaning.quantity) return undefined;
  const typed = { ...meaning, unit: limits.unit };
  const { from, to } = displayConversion(typed, system);
  if (!storedUnit(typed) !== !storedUnit(meaning)) return undefined;
  const [min, max] = [tidy(convert(limits.min, from, to)), tidy(convert(limits.max, from, to))];
  return min < max && (kind === 'linear' || min > 0) ? [min, max] : undefined;
}

/** A description helps to tell a clock or a collar locator. */
type Described = Meaning & { readonly description?: string };

export interface ScaledCurve {
  readonly meaning: Described;
  readonly values: Column;
}

/** Beyond this and its inverse, the arithmetic of a scale would overflow. */
const VAST = 1e150;

function manageable(limit: number, kind: Scale['kind']): number {
  if (kind === 'log') return Math.min(VAST, Math.max(1 / VAST, limit));
  return Math.abs(limit) < 1 / VAST ? 0 : Math.min(VAST, Math.max(-VAST, limit));
}

/** What the samples span in the display unit, or undefined if all are absent. */
function spanned(kind: Scale['kind'], curves: readonly ScaledCurve[], system: UnitSystem): Limits | undefined {
  const ends = curves.flatMap(({ meaning, values }) => {
    const { from, to } = displayConversion(meaning, system);
    // A collar locator is read for its spikes.
    const limits =
      kind === 'linear' && isCollarLocator({ description: '', ...meaning })
        ? wholeLimits(values)
        : typicalLimits(values, kind === 'log' ? convert(0, to, from) : undefined);
    return (limits ?? []).map((limit) => manageable(convert(limit, from, to), kind));
  });
  return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : undefined;
}

/** The scale that curves share. An automatic one is undefined until there are samples to go by. */
export function scaleOf(
  setting: ScaleSetting,
  meaning: Described,
  curves: readonly ScaledCurve[],
  system: UnitSystem,
): Scale | undefined {
  const { kind, reversed } = setting;
  const typed = typedLimits(setting, meaning, system);
  if (!typed && curves.length === 0) return undefined;
  const span = typed ?? spanned(kind, curves, system);
  const isTime = kind === 'linear' && meaning.quantity === 'time' && storedUnit(meaning) !== undefined;
  const clock = isTime && span ? clockKindOf({ description: '', ...meaning }, span) : undefined;
  const limits =
    typed ?? (span ? roundLimits(span, { kind, clock }) : kind === 'log' ? ([1, 10] as const) : ([0, 1] as const));
  return { kind, left: limits[reversed ? 1 : 0], right: limits[reversed ? 0 : 1], clock };
}

/** The part of a scale between two shares of it, widened to round numbers. */
export function narrowScale(scale: Scale, shares: Limits): Scale {
  const [a, b] = shares.map((share) => valueAt(scale, share)) as [number, number];
  const limits: Limits = [Math.min(a, b), Math.max(a, b)];
  const [min, max] =
    scale.kind === 'linear'
      ? roundLimits(limits, scale, 20)
      : (limits.map((limit) => Number(limit.toPrecision(3))) as [number, number]);
  if (!(min < max)) return scale;
  return scale.left < scale.right ? { ...scale, left: min, right: max } : { ...scale, left: max, right: min };
}

/** Where a track's grid lines stand, as shares of it: at equal divisions, or at decades and the digits between. */
export function gridOf(scale: Scale): { major: number[]; minor: number[] } {
  const [min, max] = [Math.min(scale.left, scale.right), Math.max(scale.left, scale.right)];
  if (scale.kind === 'linear') {
    const isRound = (count: number): boolean =>
      Math.abs(((scale.clock ? clockStep : roundStep)((max - min) / count) * count) / (max - min) - 1) < 1e-6;
    const divisions = [5, 4, 6, 7, 8, 3].find(isRound) ?? 5;
    return { major: Array.from({ length: divisions - 1 }, (_, line) => (line + 1) / divisions), minor: [] };
  }
  const first = Math.floor(Math.log10(min));
  const decades = Array.from({ length: Math.ceil(Math.log10(max)) - first }, (_, decade) => 10 ** (first + decade));
  const linesAt = (digits: number[]): number[] =>
    decades
      .flatMap((decade) => digits.map((digit) => shareOf(scale, digit * decade)))
      .filter((share) => share > 1e-6 && share < 1 - 1e-6);
  return { major: linesAt([1]), minor: decades.length > 5 ? [] : linesAt([2, 3, 4, 5, 6, 7, 8, 9]) };
}
