import type { IndexedCurve } from '../curve';
import { UserError } from '../errors';
import type { RunControl } from '../functions/function';
import type { RunRequest } from '../functions/run';
import { zoneValuesOf } from '../functions/varying';
import { countOf } from '../numbers';
import { describeBounds } from '../runs/parameter-cautions';
import { reasonToSkip } from '../steps/draft';
import { Band } from './band';
import type { Effect, SensitivityReport } from './reports';
import type { Spread, ValueRef } from './requests';
import { within } from './solver/problem';
import type { Subject } from './subject';
import { withTrials } from './trials';
import { namedValues, requestWith, withValues, type NamedValue } from './values';

/** A parameter's plus or minus moves it everywhere at once, but for the zones that have one of their own. */
function movedBy(subject: Subject, one: NamedValue, spreads: readonly Spread[]): NamedValue[] {
  if (one.zoneId !== undefined) return [one];
  const { parameter } = one;
  const isOwn = ({ zoneId }: ValueRef): boolean =>
    spreads.some((other) => other.parameter === parameter && other.zoneId === zoneId);
  const zones = zoneValuesOf(subject.parameters[parameter]!.zones, subject.doc.zones);
  const refs = zones.map(({ id }) => ({ parameter, zoneId: id })).filter((ref) => !isOwn(ref));
  return [one, ...namedValues(subject, refs)];
}

function requestMoving(
  subject: Subject,
  all: readonly NamedValue[],
  moved: readonly NamedValue[],
  change: number,
): RunRequest {
  const pinned = withValues(
    subject.parameters,
    all,
    all.map(({ value }) => value),
  );
  const parameters = withValues(
    pinned,
    moved,
    moved.map(({ spec, value }) => within(spec, value + change)),
  );
  const request = requestWith(subject, subject.passes[0]!.request, parameters);
  const { parameter, zoneId } = moved[0]!;
  const variations = request.variations?.map((one, position) =>
    one && position === parameter && zoneId === undefined ? { ...one, shift: change } : one,
  );
  return { ...request, variations };
}

/** Runs the function at each end of each plus or minus, one value at a time, on the subject's first pass. */
export async function sensitivity(
  subject: Subject,
  spreads: readonly Spread[],
  control: RunControl,
): Promise<SensitivityReport> {
  const values = namedValues(subject, spreads);
  const loose = values.find(({ followsChannel, zoneId }) => followsChannel && zoneId !== undefined);
  if (loose)
    throw new UserError(
      `${loose.name} follows a channel. Give it a value there, or give the whole parameter the plus or minus.`,
    );
  return withTrials(subject, control, async (trial) => {
    const { curve } = await trial(subject.passes[0]!.request);
    const band = new Band(curve);
    const effects: Effect[] = [];
    const warnings: string[] = [];
    for (const [position, one] of values.entries()) {
      const { parameter, zoneId, name, spec } = one;
      const { amount } = spreads[position]!;
      const moved = movedBy(subject, one, spreads);
      const ends: IndexedCurve[] = [];
      for (const change of [amount, -amount]) {
        const end = await trial(requestMoving(subject, values, moved, change)).catch((error: unknown) => {
          throw new UserError(`With ${name} at its ${change > 0 ? 'plus' : 'minus'}: ${reasonToSkip(error).reason}`);
        });
        ends.push(end.curve);
      }
      effects.push({ parameter, zoneId, name, ...band.add(ends) });
      if (
        moved.some(
          ({ value, followsChannel }) => !followsChannel && (value - amount < spec.min || value + amount > spec.max),
        )
      ) {
        warnings.push(
          `The plus or minus of ${name} is cut short by its range, ${describeBounds(spec, subject.doc.unitSystem)}.`,
        );
      }
      control.onProgress?.((position + 1) / values.length);
    }
    const gaps = band.gaps();
    if (gaps > 0)
      warnings.push(`The band is absent at ${countOf(gaps, 'sample')}, where a plus or minus gives no result.`);
    const whole = effects.reduce((sum, { share }) => sum + share, 0) || 1;
    const ranked = effects
      .map((effect) => ({ ...effect, share: effect.share / whole }))
      .sort((a, b) => b.share - a.share);
    return { curve, low: band.edge(-1), high: band.edge(1), effects: ranked, warnings };
  });
}
