import { WELL_DATA_ID, type AnyDocument, type Container } from '../document/model';
import { channelsIn, PASS_KIND_LABELS, passesOf, storeOf } from '../document/queries';
import { builtInIdOf } from '../functions/source';
import { passKindSchema, wellNameIn, type PassKind } from '../log';
import { isFunctionStep } from '../steps/step';

/** As a recipe names a pass: "up 2". */
export function passName({ kind, number }: Container): string {
  return `${kind} ${number}`;
}

export function isPassName(term: string): boolean {
  return term.includes(' ');
}

export function kindIn(name: string): PassKind {
  return name.split(' ')[0] as PassKind;
}

/** Whether one of a recipe's words for passes, such as "all", "down" or "up 2", takes in a pass. */
export function covers(term: string, pass: Container): boolean {
  return ['all', pass.kind, passName(pass)].includes(term) || (term === 'moving' && pass.kind !== 'station');
}

const TERM_LABELS: Record<string, string> = {
  all: 'every pass',
  moving: 'every pass but the stations',
  down: 'every down pass',
  up: 'every up pass',
  station: 'every station',
  other: 'every other log',
  well: 'the general well data',
  store: 'the Data Store',
};

export function termLabel(term: string): string {
  return TERM_LABELS[term] ?? `${PASS_KIND_LABELS[kindIn(term)]} ${term.split(' ')[1]}`;
}

/** The widest words that take in the `chosen` passes, and no other of `among`. */
export function termsFor(chosen: readonly Container[], among: readonly Container[]): string[] {
  const terms: string[] = [];
  let rest = chosen;
  for (const term of ['all', 'moving', ...passKindSchema.options]) {
    const taken = among.filter((pass) => covers(term, pass));
    // One pass picked from several may have been picked for its own sake, and not for its kind.
    const isGeneral = taken.length > 1 || among.length === 1;
    if (!isGeneral || taken.length === 0 || !taken.every((pass) => rest.includes(pass))) continue;
    const isOnlyStations = taken.every(({ kind }) => kind === 'station');
    terms.push(isOnlyStations ? 'station' : term);
    rest = rest.filter((pass) => !taken.includes(pass));
  }
  return [...terms, ...among.filter((pass) => rest.includes(pass)).map(passName)];
}

export function passesWithChannels(doc: AnyDocument, surveyId: string): Container[] {
  return passesOf(doc, surveyId).filter(({ id }) => channelsIn(doc, id).length > 0);
}

/** Whether a pass holds the means of stations, and was never logged. */
export function isPseudoPass(doc: AnyDocument, { id }: Container): boolean {
  const steps = doc.steps.filter(isFunctionStep).filter(({ source }) => builtInIdOf(source) === 'station-means');
  return steps.some(({ runs }) => runs.some(({ containerId }) => containerId === id));
}

export function containerOutsidePasses(doc: AnyDocument, surveyId: string, place: 'well' | 'store'): string {
  return place === 'well' ? WELL_DATA_ID : storeOf(doc, surveyId).id;
}

/** The names of a container's samplings, in the order of its frames. */
export function samplingsIn(doc: AnyDocument, containerId: string): (string | null)[] {
  return [...new Set(doc.frames.flatMap((frame) => (frame.containerId === containerId ? [frame.name] : [])))];
}

export function wellNameOf({ well, imports }: AnyDocument): string {
  return well.name.trim() || (imports.map(({ header }) => wellNameIn(header)).find(Boolean) ?? '');
}

export interface PlottedNode {
  /** As a recipe names it. */
  readonly name: string;
  readonly nodeId: string;
  /** Where its plot's own channels are. */
  readonly containerIds: readonly string[];
}

/** The nodes of the tree whose plots a recipe carries. */
export function plottedNodes(doc: AnyDocument, surveyId: string): PlottedNode[] {
  const passes = passesWithChannels(doc, surveyId);
  const alone = (name: string, nodeId: string): PlottedNode => ({ name, nodeId, containerIds: [nodeId] });
  return [
    { name: 'survey', nodeId: surveyId, containerIds: passes.map(({ id }) => id) },
    ...passes.map((pass) => alone(passName(pass), pass.id)),
    ...(['store', 'well'] as const).map((place) => alone(place, containerOutsidePasses(doc, surveyId, place))),
  ];
}
