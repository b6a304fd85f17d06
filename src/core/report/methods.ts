import { entryDetails, type RunEntry } from '../document/history';
import { fileName } from '../file-name';
import { describeOutcome } from '../functions/counts';
import { libraryPathOf } from '../functions/source';
import { countOf } from '../numbers';
import { groupBy } from '../plot/tracks';
import type { Deed } from './provenance';
import type { Table } from './table';

export type Fact = readonly [label: string, text: string];

/** A function with one set of parameters, and all that it made with them. */
export interface Method {
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly outOfDate: string | null;
}

type Run = Deed<RunEntry>;

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** "SPIN in Down 1, Up 1; VEL in Data Store" */
function whereabouts(channels: readonly { mnemonic: string; place: string | undefined }[]): string {
  return groupBy(channels, ({ mnemonic }) => mnemonic)
    .map((alike) => [alike[0]!.mnemonic, unique(alike.flatMap(({ place }) => place ?? [])).join(', ')])
    .map(([mnemonic, places]) => (places ? `${mnemonic} in ${places}` : mnemonic))
    .join('; ');
}

/** What is the same in every pass: the function, its parameters and its settings. A report names no folder. */
function settingsOf(entry: RunEntry): Fact[] {
  const path = libraryPathOf(entry.source);
  const outcome = describeOutcome(entry, [entry.counts]);
  return entryDetails({ ...entry, inputs: [], notes: [] })
    .filter(([, text]) => text !== outcome)
    .map(([label, text]) => [label, text === path ? fileName(text) : text]);
}

function inputsOf(runs: readonly Run[]): Fact[] {
  const inputs = runs.flatMap(({ entry, place }) =>
    entry.inputs.map(({ slot, mnemonic, location }, position) => ({
      label: slot.name ? `Input: ${slot.name}` : `Input ${position + 1}`,
      mnemonic,
      place: location,
      isBeside: location === place || location.endsWith(` / ${place}`),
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
  const counts = entries.map((entry) => entry.counts);
  return {
    title: `${unique(runs.map(({ mnemonic }) => mnemonic)).join(', ')}: ${first.name}`,
    facts: [
      ['Result', whereabouts(runs)],
      ...inputsOf(runs),
      ...settingsOf(first),
      ['Outcome', describeOutcome(first, counts)],
      ...unique(entries.flatMap(({ notes }) => notes ?? [])).map((note): Fact => ['Note', note]),
      ['Computed', `${time.slice(0, 16).replace('T', ' ')} UTC`],
    ],
    outOfDate: runs[0]!.outOfDate ?? null,
  };
}

export function methodsOf(deeds: readonly Deed[]): Method[] {
  const runs = deeds.filter((deed): deed is Run => deed.entry.kind === 'function');
  const keyOf = ({ entry, stepId, place, mnemonic, outOfDate }: Run): string =>
    JSON.stringify([place === undefined ? mnemonic : stepId, entry.name, settingsOf(entry), outOfDate !== undefined]);
  return groupBy(runs, keyOf).map(methodOf);
}

const MOST_NAMED = 6;

/** What was done without a function: hiding, typing, correcting a unit, moving a pass. */
export function editTable(deeds: readonly Deed[]): Table {
  const changes = deeds.flatMap(({ entry, ...deed }) =>
    entry.kind === 'change' ? [{ ...deed, text: entry.text }] : [],
  );
  const rows = groupBy(changes, ({ stepId, place, text, outOfDate }) =>
    JSON.stringify([place && stepId, place, text, outOfDate !== undefined]),
  ).map((alike) => {
    const { place, text, outOfDate } = alike[0]!;
    const names = unique(alike.map(({ mnemonic }) => mnemonic || 'All'));
    const change = `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
    return [
      place ?? null,
      names.length > MOST_NAMED ? countOf(names.length, 'channel') : names.join(', '),
      outOfDate === undefined ? change : `${change} (out of date)`,
    ];
  });
  return { title: 'Edits', columns: ['Where', 'Channels', 'Change'], rows };
}
