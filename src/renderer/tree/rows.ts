import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { WELL_DATA_ID, type Container } from '@core/document/model';
import { containerName, getById, isPass, passesOf, storeOf } from '@core/document/queries';
import { inputLabel } from '@core/functions/slots';
import { quantityLabel } from '@core/quantities';
import type { FunctionObject } from '@core/steps/step';
import { logDataId, slotId, type TreeNode } from '../state/nodes';

interface Branch {
  readonly node: TreeNode;
  readonly label: string;
  readonly children: readonly Branch[];
  readonly startsClosed?: boolean;
}

export interface Row extends Pick<Branch, 'node' | 'label'> {
  readonly parentId: string | null;
  readonly level: number;
  /** From 1, among `siblings`. */
  readonly position: number;
  readonly siblings: number;
  /** Undefined for a row with no children. */
  readonly isExpanded: boolean | undefined;
}

function objectBranch(object: FunctionObject): Branch {
  const children = object.signature.inputs.map((input, slot): Branch => ({
    node: { id: slotId(object.id, slot), kind: 'slot', object, slot },
    label: `${slot + 1} ${inputLabel(input)}`,
    children: [],
  }));
  return { node: { id: object.id, kind: 'object', object }, label: object.name, children };
}

/** A filter hides channels and passes. The Data Store and its objects stay, since they are where channels are dropped. */
function branchesOf(doc: MirrorDocument, objects: readonly FunctionObject[], words: readonly string[]): Branch[] {
  const channelsByContainer = new Map<string, MirrorChannel[]>(doc.containers.map(({ id }) => [id, []]));
  for (const channel of doc.channels) channelsByContainer.get(channel.containerId)?.push(channel);

  const containerBranch = (container: Container, startsClosed = false): Branch => {
    const label = containerName(container);
    const matches = ({ mnemonic, description, quantity }: MirrorChannel): boolean => {
      const text = `${label} ${mnemonic} ${description} ${quantityLabel(quantity)}`.toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const channels = channelsByContainer.get(container.id)!;
    const children = (words.length > 0 ? channels.filter(matches) : channels).map((channel): Branch => ({
      node: { id: channel.id, kind: 'channel', channel },
      label: channel.mnemonic,
      children: [],
    }));
    return { node: { id: container.id, kind: 'container', container }, label, children, startsClosed };
  };
  const isShown = ({ node, children }: Branch): boolean =>
    words.length === 0 || children.length > 0 || (node.kind === 'container' && !isPass(node.container));

  const surveys = doc.surveys.map((survey): Branch => {
    const passes = passesOf(doc, survey.id).map((pass, position) => containerBranch(pass, position > 0));
    const store = containerBranch(storeOf(doc, survey.id));
    const own = objects.filter(({ surveyId }) => surveyId === survey.id).map(objectBranch);
    const children: Branch[] = [
      {
        node: { id: logDataId(survey.id), kind: 'logData', survey },
        label: 'Log data',
        children: passes.filter(isShown),
      },
      { ...store, children: [...own, ...store.children] },
    ];
    return { node: { id: survey.id, kind: 'survey', survey }, label: survey.name, children };
  });
  return [containerBranch(getById(doc.containers, WELL_DATA_ID)), ...surveys];
}

/** The tree's visible rows, top to bottom. While there is a filter, everything that matches is open. */
export function rowsOf(
  doc: MirrorDocument,
  objects: readonly FunctionObject[],
  expanded: Readonly<Record<string, boolean>>,
  filter: string,
): Row[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const rows: Row[] = [];
  const add = (branches: readonly Branch[], parentId: string | null, level: number): void => {
    for (const [index, { node, label, children, startsClosed }] of branches.entries()) {
      const isExpanded = children.length === 0 ? undefined : words.length > 0 || (expanded[node.id] ?? !startsClosed);
      rows.push({ node, label, parentId, level, position: index + 1, siblings: branches.length, isExpanded });
      if (isExpanded) add(children, node.id, level + 1);
    }
  };
  add(branchesOf(doc, objects, words), null, 1);
  return rows;
}
