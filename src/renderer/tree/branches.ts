import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { WELL_DATA_ID, type Container, type Survey } from '@core/document/model';
import { containerName, getById, isImported, passesOf, storeOf } from '@core/document/queries';
import { inputLabel } from '@core/functions/slots';
import { namesakeKey, type MnemonicDefinition } from '@core/mnemonics';
import { groupBy } from '@core/plot/tracks';
import { quantityLabel } from '@core/quantities';
import type { FunctionObject } from '@core/steps/step';
import { usualChannels } from '@core/usual-channels';
import { logDataId, mnemonicId, slotId, type Grouping, type TreeNode } from '../state/nodes';

/** One measurement in all its passes. Selecting it selects those channels, so only the tree knows of it. */
export interface MnemonicNode {
  readonly id: string;
  readonly kind: 'mnemonic';
  readonly channels: readonly MirrorChannel[];
}

export type RowNode = TreeNode | MnemonicNode;

export interface Branch {
  readonly node: RowNode;
  readonly label: string;
  readonly children: readonly Branch[];
  readonly startsClosed?: boolean;
  /** It is the first mnemonic that is neither a result nor usual. */
  readonly startsRest?: boolean;
}

export interface Listing {
  readonly grouping: Grouping;
  /** The filter's words, in lower case. */
  readonly words: readonly string[];
  readonly userMnemonics: readonly MnemonicDefinition[];
}

type ChannelsOf = (container: Container) => MirrorChannel[];

/** An open pass with more channels would push the other passes and the Data Store out of sight. */
const MOST_CHANNELS_UNFOLDED = 20;
const REST = Number.MAX_SAFE_INTEGER;

/** What selecting a node selects. */
export function idsOf(node: RowNode): string[] {
  return node.kind === 'mnemonic' ? node.channels.map(({ id }) => id) : [node.id];
}

function channelBranch(channel: MirrorChannel, label = channel.mnemonic): Branch {
  return { node: { id: channel.id, kind: 'channel', channel }, label, children: [] };
}

function containerBranch(container: Container, channelsOf: ChannelsOf): Branch {
  const children = channelsOf(container).map((channel) => channelBranch(channel));
  return { node: { id: container.id, kind: 'container', container }, label: containerName(container), children };
}

function objectBranch(object: FunctionObject): Branch {
  const children = object.signature.inputs.map((input, slot): Branch => ({
    node: { id: slotId(object.id, slot), kind: 'slot', object, slot },
    label: `${slot + 1} ${inputLabel(input)}`,
    children: [],
  }));
  return { node: { id: object.id, kind: 'object', object }, label: object.name, children };
}

function byPass(doc: MirrorDocument, survey: Survey, channelsOf: ChannelsOf, { words }: Listing): Branch[] {
  const passes = passesOf(doc, survey.id).map((pass) => containerBranch(pass, channelsOf));
  if (words.length > 0) return passes.filter(({ children }) => children.length > 0);
  const opensFirst = passes.length < 2 || passes[0]!.children.length <= MOST_CHANNELS_UNFOLDED;
  return passes.map((pass, position) => ({ ...pass, startsClosed: position > 0 || !opensFirst }));
}

/** Results, then the usual mnemonics in the order of their tracks, and then the rest by name. */
function byMnemonic(doc: MirrorDocument, survey: Survey, channelsOf: ChannelsOf, listing: Listing): Branch[] {
  const groups = groupBy(passesOf(doc, survey.id).flatMap(channelsOf), ({ mnemonic }) => namesakeKey(mnemonic));
  const usual = usualChannels(
    groups.map(([first]) => first!),
    listing.userMnemonics,
  );
  const rankOf = ([first]: MirrorChannel[]): number => {
    if (!isImported(first!)) return -1;
    const place = usual.get(first!);
    return place ? place.rank + (place.isPlotted ? 0 : 0.5) : REST;
  };
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return groups
    .sort((a, b) => rankOf(a) - rankOf(b) || compare(a[0]!.mnemonic, b[0]!.mnemonic))
    .map((channels, position) => ({
      node: { id: mnemonicId(survey.id, channels[0]!.mnemonic), kind: 'mnemonic', channels },
      label: channels[0]!.mnemonic,
      children: channels.map((one) => channelBranch(one, containerName(getById(doc.containers, one.containerId)))),
      startsClosed: true,
      startsRest: position > 0 && rankOf(channels) === REST && rankOf(groups[position - 1]!) < REST,
    }));
}

/** A filter hides channels and passes. The Data Store and its objects stay, since they are where channels are dropped. */
export function branchesOf(doc: MirrorDocument, objects: readonly FunctionObject[], listing: Listing): Branch[] {
  const { grouping, words } = listing;
  const channelsByContainer = new Map<string, MirrorChannel[]>(doc.containers.map(({ id }) => [id, []]));
  for (const channel of doc.channels) channelsByContainer.get(channel.containerId)?.push(channel);

  const channelsOf: ChannelsOf = (container) => {
    const matches = ({ mnemonic, description, quantity }: MirrorChannel): boolean => {
      const text = `${containerName(container)} ${mnemonic} ${description} ${quantityLabel(quantity)}`.toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const channels = channelsByContainer.get(container.id)!;
    return words.length > 0 ? channels.filter(matches) : channels;
  };

  const surveys = doc.surveys.map((survey): Branch => {
    const logs = (grouping === 'pass' ? byPass : byMnemonic)(doc, survey, channelsOf, listing);
    const store = containerBranch(storeOf(doc, survey.id), channelsOf);
    const own = objects.filter(({ surveyId }) => surveyId === survey.id).map(objectBranch);
    const children: Branch[] = [
      { node: { id: logDataId(survey.id), kind: 'logData', survey }, label: 'Log data', children: logs },
      { ...store, children: [...own, ...store.children] },
    ];
    // Below a hundred mnemonics, the Data Store would be out of reach of a drag.
    if (grouping === 'mnemonic') children.reverse();
    return { node: { id: survey.id, kind: 'survey', survey }, label: survey.name, children };
  });
  return [containerBranch(getById(doc.containers, WELL_DATA_ID), channelsOf), ...surveys];
}
