import { areNamesakes } from '../mnemonics';
import { countOf } from '../numbers';
import type { AnyDocument } from './model';
import { containerName, findById, getById, isPass } from './queries';
import { nameOf } from './tree-changes';

/** Where things are: "18 passes and 5 stations". */
export function countPlaces(doc: AnyDocument, things: readonly { readonly containerId: string }[]): string {
  const places = [...new Set(things.map(({ containerId }) => getById(doc.containers, containerId)))];
  const stations = places.filter(({ kind }) => kind === 'station').length;
  const passes = places.filter(isPass).length - stations;
  return [
    ...(passes > 0 ? [countOf(passes, 'pass', 'passes')] : []),
    ...(stations > 0 ? [countOf(stations, 'station')] : []),
    ...places.flatMap((place) => (isPass(place) ? [] : containerName(place))),
  ].join(' and ');
}

/** "Down 1", "SPIN in 10 passes", or "3 items". */
export function itemsNamed(doc: AnyDocument, ids: readonly string[]): string {
  if (ids.length === 1) return nameOf(doc, ids[0]!);
  const channels = ids.flatMap((id) => findById(doc.channels, id) ?? []);
  if (channels.length < ids.length || !areNamesakes(channels)) return `${ids.length} items`;
  return `${channels[0]!.mnemonic} in ${countPlaces(doc, channels)}`;
}
