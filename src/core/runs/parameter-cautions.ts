import { rootOf } from '../document/frames';
import type { AnyDocument } from '../document/model';
import { getById, isPass, locationOf } from '../document/queries';
import type { ChannelView } from '../document/views';
import type { RunCounts } from '../functions/counts';
import { crossesAsStored } from '../functions/crossing';
import type { KnownFunction, ParameterSpec } from '../functions/function';
import { describeReach } from '../functions/limit';
import { formatBound, parameterUnit, withUnit } from '../functions/parameters';
import { isAskedFor } from '../functions/slots';
import { parameterCrossing } from '../functions/varying';
import { countOf } from '../numbers';
import { quantityNoun } from '../quantities';
import { cautionsOf } from '../steps/cautions';
import type { UnitSystem } from '../units/systems';
import { unitLabel } from '../units/units';
import type { Prepared } from './prepare';

/** "0 to 2 g/cc, in whole numbers" */
export function describeBounds(spec: ParameterSpec, system: UnitSystem): string {
  const unit = parameterUnit(spec, null, system);
  const range = withUnit(`${formatBound(spec.min, unit)} to ${formatBound(spec.max, unit)}`, unit);
  return spec.integer ? `${range}, in whole numbers` : range;
}

function ofChannels(doc: AnyDocument, { inputs, followed, specs, request }: Prepared): string[] {
  const homeOf = ({ frameId }: ChannelView): string => rootOf(doc, frameId).containerId;
  return specs.flatMap((spec, position) => {
    const [channel, given] = [followed[position], request.variations?.[position]?.channel];
    if (!channel || !given) return [];
    const cautions: string[] = [];
    const { name, quantity } = spec;
    const homes = [channel, inputs[0]!].map(homeOf);
    if (homes[0] !== homes[1] && homes.every((id) => isPass(getById(doc.containers, id)))) {
      const place = locationOf(doc, homes[0]!);
      cautions.push(`${name} follows ${channel.mnemonic} of another pass, ${place}. Check that you mean to mix them.`);
    }
    const unit = unitLabel(parameterCrossing(spec, given).to.symbol);
    const isChange = spec.difference === true && given.quantity.endsWith('-difference');
    if (crossesAsStored(quantity, given) && unit !== '') {
      cautions.push(
        `${name} gets ${channel.mnemonic} as it is stored, in ${unit}. Check that the function expects that.`,
      );
    } else if (!isAskedFor(quantity, given.quantity) && quantity !== 'number' && !isChange) {
      cautions.push(
        `${name} is ${quantityNoun(quantity)}. ${channel.mnemonic} is ${quantityNoun(given.quantity)}, and is given ` +
          `in ${unit}. Check that the function means that.`,
      );
    }
    return cautions;
  });
}

/** What may be wrong with a run, as far as that is known before it. */
export function cautionsBefore(doc: AnyDocument, fn: KnownFunction, prepared: Prepared): string[] {
  const given = prepared.inputs.map((input, slot) => {
    const { quantity, unit } = prepared.request.inputs[slot]!;
    return { ...input, quantity, unit };
  });
  return [...cautionsOf(doc, fn, given, prepared.output), ...ofChannels(doc, prepared)];
}

/** What the user should know of a run whose parameters follow channels, or that is limited. */
export function parameterCautions(doc: AnyDocument, prepared: Prepared, counts: RunCounts): string[] {
  const { followed, specs, request } = prepared;
  const cautions = ofChannels(doc, prepared);
  if (counts.outOfRange) {
    const ranges = specs.flatMap((spec, position) => {
      const channel = followed[position];
      return channel
        ? `${spec.name} follows ${channel.mnemonic} and takes ${describeBounds(spec, doc.unitSystem)}`
        : [];
    });
    const samples = countOf(counts.outOfRange, 'sample');
    cautions.push(`A parameter is out of range at ${samples}, where the result is absent. ${ranges.join('. ')}.`);
  }
  if (request.reach && counts.outsideLimit === counts.rows) {
    cautions.push(`No sample lies within the limit: ${describeReach(request.reach, doc.unitSystem)}.`);
  }
  return cautions;
}
