import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import type { AppliedFlow } from '@core/flow/analysis';
import { WELL_DATA_ID, type Container } from '@core/document/model';
import { channelsIn, containerName, findById, isImported, passesOf, storeOf } from '@core/document/queries';
import { findMnemonic, namesakeKey } from '@core/mnemonics';
import { onAxis } from '@core/plot/on-axis';
import { groupBy } from '@core/plot/tracks';
import { usualChannels } from '@core/usual-channels';

/** The last give way first, where results need the room. */
const USUAL_QUANTITIES = ['gamma-ray', 'spinner', 'temperature', 'pressure', 'density'] as const;
const TRACKS_ON_A_PAGE = 7;

/** The channels of one name, which share a track. */
export interface Namesakes {
  readonly key: string;
  readonly channels: readonly MirrorChannel[];
}

/** The passes that the profiles were made from and the stations that check them, or else all. */
export function usualPassIds(doc: MirrorDocument, surveyId: string, flows: readonly AppliedFlow[]): string[] {
  const isUsed = (pass: Container): boolean =>
    flows.some(
      ({ setup, stations }) =>
        setup.passIds.includes(pass.id) || stations.some(({ name }) => name === containerName(pass)),
    );
  return passesOf(doc, surveyId).flatMap((pass) => (flows.length === 0 || isUsed(pass) ? pass.id : []));
}

/**
 * What the log can show, and what it shows unasked, which comes first: one channel of each usual quantity, the
 * survey's own results, and last the flow profiles.
 */
export function logChannels(
  doc: MirrorDocument,
  surveyId: string,
  flows: readonly AppliedFlow[],
): { all: Namesakes[]; usual: Namesakes[] } {
  const containerIds = [...passesOf(doc, surveyId).map(({ id }) => id), storeOf(doc, surveyId).id, WELL_DATA_ID];
  const channels = containerIds.flatMap((id) => channelsIn(doc, id));
  const offered = groupBy(channels, ({ mnemonic }) => namesakeKey(mnemonic))
    .filter((alike) => alike.some((one) => onAxis(doc, one, 'depth')))
    .map((alike) => ({ key: namesakeKey(alike[0]!.mnemonic), channels: alike }));

  const spinners = flows.map(({ setup }) => namesakeKey(setup.spinner));
  const judged = usualChannels(
    offered.map(({ channels: [one] }) => one!),
    [],
  );
  const isPlotted = ({ channels: [one] }: Namesakes): boolean => judged.get(one!)?.isPlotted === true;
  const measured = USUAL_QUANTITIES.flatMap((quantity) => {
    const fitting = offered.filter(({ channels: [one] }) => one!.quantity === quantity && isImported(one!));
    const isKnown = ({ key }: Namesakes): boolean => findMnemonic(key, []) !== undefined;
    return (
      fitting.find(({ key }) => spinners.includes(key)) ??
      fitting.find(isPlotted) ??
      fitting.find(isKnown) ??
      fitting[0] ??
      []
    );
  });
  const flowSteps = flowStepIds(doc, flows);
  const results = offered.filter(({ channels: [one] }) => !isImported(one!) && one!.containerId !== WELL_DATA_ID);
  const isOfFlow = ({ channels: [one] }: Namesakes): boolean => flowSteps.has(one!.versions[0]!.stepId);
  const [ofFlows, others] = [results.filter(isOfFlow), results.filter((one) => !isOfFlow(one))];
  const room = TRACKS_ON_A_PAGE - others.length - new Set(ofFlows.map(({ channels: [one] }) => one!.quantity)).size;
  const usual = [...measured.slice(0, room >= 2 ? room : undefined), ...others, ...ofFlows];
  return { all: [...new Set([...usual, ...offered])], usual };
}

export function flowStepIds(doc: MirrorDocument, flows: readonly AppliedFlow[]): Set<string | null | undefined> {
  return new Set(
    flows.flatMap(({ channelIds }) => channelIds.map((id) => findById(doc.channels, id)?.versions[0]!.stepId)),
  );
}
