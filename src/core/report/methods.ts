import { entryDetails, type RunEntry } from '../document/history';
import { fileName } from '../file-name';
import { describeOutcome } from '../functions/counts';
import { libraryPathOf } from '../functions/source';
import { groupBy } from '../plot/tracks';
import { withoutAdvice } from './cautions';
import type { Deed } from './provenance';

export type Fact = readonly [label: string, text: string];

/** A function with one set of parameters, and all that it made with them. */
export interface Method {
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly outOfDate: string | null;
}

type Run = Deed<RunEntry>;

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** A location starts with its survey's name where there are several. */
function isAt(location: string, place: string | undefined): boolean {
  return location === place || location.endsWith(` / ${place}`);
}

/** "SPIN in Down 1, Up 1; VEL in Data Store" */
function whereabouts(channels: readonly { mnemonic: string; place: string | undefined }[]): string {
  return groupBy(channels, ({ mnemonic }) => mnemonic)
    .map((alike) => [alike[0]!.mnemonic, unique(alike.flatMap(({ place }) => place ?? [])).join(', ')])
    .map(([mnemonic, places]) => (places ? `${mnemonic} in ${places}` : mnemonic))
    .join('; ');
}

/** What is the same in every pass: the function, its parameters and its settings. A report names no folder. */
function settingsOf({ entry, place }: Run): Fact[] {
  const path = libraryPathOf(entry.source);
  const outcome = describeOutcome(entry, [entry.counts]);
  const parameters = entry.parameters.map(({ channel, ...parameter }) => {
    if (!channel || !isAt(channel.location, place)) return parameter;
    const { location, mnemonic } = channel;
    return { ...parameter, shown: parameter.shown.replace(`${location} / ${mnemonic}`, () => `its own ${mnemonic}`) };
  });
  return entryDetails({ ...entry, parameters, inputs: [], notes: [] })
    .filter(([, text]) => text !== outcome)
    .map(([label, text]) => [label, text === path ? fileName(text) : text]);
}

function inputsOf(runs: readonly Run[]): Fact[] {
  const inputs = runs.flatMap(({ entry, place }) =>
    entry.inputs.map(({ slot, mnemonic, location }, position) => ({
      label: slot.name ? `Input: ${slot.name}` : `Input ${position + 1}`,
      mnemonic,
      place: location,
      isBeside: isAt(location, place),
    })),
  );
  return groupBy(inputs, ({ label }) => label).map((alike) => [
    alike[0]!.label,
    runs.length > 1 && alike.every(({ isBeside }) => isBeside)
      ? `${unique(alike.map(({ mnemonic }) => mnemonic)).join(' or ')} of the same pass`
      : whereabouts(alike),
  ]);
}

function methodOf(runs: readonly Run[]): Method {
  const entries = runs.map(({ entry }) => entry);
  const first = entries[0]!;
  const time = entries.reduce((latest, entry) => (entry.time > latest ? entry.time : latest), '');
  // It was deleted or made again since, but a result still rests on it.
  const isEarlier = runs[0]!.place === undefined;
  const counts = entries.map((entry) => entry.counts);
  return {
    title: `${isEarlier ? 'An earlier ' : ''}${unique(runs.map(({ mnemonic }) => mnemonic)).join(', ')}: ${first.name}`,
    facts: [
      ['Result', whereabouts(runs)],
      ...inputsOf(runs),
      ...settingsOf(runs[0]!),
      ['Outcome', describeOutcome(first, counts)],
      ...unique(entries.flatMap(({ notes }) => notes ?? [])).map((note): Fact => ['Note', withoutAdvice(note)]),
      ['Computed', `${time.slice(0, 16).replace('T', ' ')} UTC`],
    ],
    outOfDate: runs[0]!.outOfDate ?? null,
  };
}

export function methodsOf(deeds: readonly Deed[]): Method[] {
  const runs = deeds.filter((deed): deed is Run => deed.entry.kind === 'function');
  const keyOf = (run: Run): string =>
    JSON.stringify([
      run.made ? run.stepId : run.mnemonic,
      run.entry.name,
      settingsOf(run),
      run.outOfDate === undefined,
    ]);
  return groupBy(runs, keyOf).map(methodOf);
}
