import { DEPTH_TOLERANCE } from '../align';
import { turnOf } from '../circular';
import type { Index } from '../curve';
import { defineEdit, likeFirst } from '../edits/edit';
import { UserError } from '../errors';
import type { ParameterSpec } from '../functions/function';
import { statisticsOf } from '../statistics';
import { formatDepth } from '../units/depths';

/** Two points a hand's breadth apart would give a pass a gradient that is all noise. */
export const MERGE_WITHIN: ParameterSpec = {
  name: 'Merge within',
  quantity: 'depth',
  min: 0,
  max: 100,
  default: 0.5,
  difference: true,
};

/** From the top down. A station joins the group above it if it lies `within` so many metres of that group's first. */
export function groupStations<Station extends { readonly depth: number }>(
  stations: readonly Station[],
  within: number,
): Station[][] {
  const groups: Station[][] = [];
  for (const station of [...stations].sort((a, b) => a.depth - b.depth)) {
    const group = groups.at(-1);
    if (group && station.depth - group[0]!.depth <= within + DEPTH_TOLERANCE) group.push(station);
    else groups.push([station]);
  }
  return groups;
}

export const stationMeans = defineEdit({
  id: 'station-means',
  name: 'Station means',
  description: "Gives each station's mean at its depth, as if the stations were a pass.",
  inputNames: ['Station'],
  repeatsLastInput: true,
  readsPasses: true,
  hasOwnDialog: true,
  parametersFor: () => [MERGE_WITHIN],
  async apply(inputs, [within], context) {
    const first = inputs[0]!;
    const meanOf = async (values: Float64Array): Promise<number> =>
      (await statisticsOf(values, context, turnOf(first))).mean;
    const stations: { name: string; depth: number; mean: number }[] = [];
    for (const [slot, input] of inputs.entries()) {
      const name = context.places[slot]?.name ?? `Input ${slot + 1}`;
      const { quantity, stationDepth: depth } = input.index;
      if (quantity !== 'time') throw new UserError(`${name} is not indexed by time. Choose stations only.`);
      if (depth === undefined)
        throw new UserError(`${name} has no depth. Give it one on its Info tab.`, 'station-depth');
      stations.push({ name, depth, mean: await meanOf(likeFirst(first, input).values) });
    }

    const groups = groupStations(stations, within!);
    const [depths, values] = [new Float64Array(groups.length), new Float64Array(groups.length)];
    for (const [row, group] of groups.entries()) {
      depths[row] = group.reduce((sum, { depth }) => sum + depth, 0) / group.length;
      values[row] = await meanOf(Float64Array.from(group, ({ mean }) => mean));
      if (group.length === 1) continue;
      const names = group.map(({ name }) => name).join(' and ');
      context.note(
        `${names} are averaged as one, at ${formatDepth(depths[row], context.unitSystem)}. If the flow changed between them, leave one out.`,
      );
    }
    const index: Index = {
      mnemonic: 'DEPT',
      quantity: 'depth',
      unit: 'm',
      description: 'Station depth',
      values: depths,
    };
    return { ...first, values, index };
  },
});
