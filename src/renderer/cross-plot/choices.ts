import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import type { Variable } from '@core/cross-plot/request';
import type { Container } from '@core/document/model';
import { channelPath, containersInTreeOrder, findById, isPass } from '@core/document/queries';
import { findMnemonic, namesakeKey } from '@core/mnemonics';
import type { Subject } from '../state/subject';

export const DEPTH: Variable = { kind: 'depth' };

const named = ({ mnemonic }: MirrorChannel): Variable => ({ kind: 'mnemonic', mnemonic });

export function variableName(doc: MirrorDocument, variable: Variable): string {
  if (variable.kind !== 'channel') return variable.kind === 'depth' ? 'Depth' : variable.mnemonic;
  const channel = findById(doc.channels, variable.id);
  return channel ? channelPath(doc, channel) : 'A deleted channel';
}

/** Whether a variable still stands for something among some channels. */
export function isAmong(doc: MirrorDocument, channels: readonly MirrorChannel[], variable: Variable): boolean {
  if (variable.kind !== 'mnemonic') return variable.kind === 'depth' || Boolean(findById(doc.channels, variable.id));
  return channels.some(({ mnemonic }) => namesakeKey(mnemonic) === namesakeKey(variable.mnemonic));
}

/** The passes and stations of the surveys that the selection is in, and whatever else holds its channels. */
export function containersAround(doc: MirrorDocument, { channels }: Subject): Container[] {
  const ownIds = new Set(channels.map(({ containerId }) => containerId));
  const surveyIds = new Set([...ownIds].map((id) => findById(doc.containers, id)?.surveyId));
  return containersInTreeOrder(doc).filter((one) => ownIds.has(one.id) || (isPass(one) && surveyIds.has(one.surveyId)));
}

/** The axes that channels selected in the tree ask for: two against each other, or one along X against depth. */
export function axesOfSelected(selected: readonly MirrorChannel[]): { x: Variable; y: Variable } | undefined {
  const [x, y, third] = selected;
  if (!x || third) return undefined;
  if (!y) return { x: named(x), y: DEPTH };
  if (x.containerId === y.containerId) return { x: named(x), y: named(y) };
  return { x: { kind: 'channel', id: x.id }, y: { kind: 'channel', id: y.id } };
}

/** The spinner against a signed cable speed is what an engineer looks at first. */
export function usualAxes(channels: readonly MirrorChannel[]): { x: Variable; y: Variable } {
  const speeds = channels.filter(({ quantity }) => quantity === 'cable-speed');
  const speed = speeds.find(({ values }) => values.min < 0) ?? speeds[0];
  const spinners = channels.filter(({ quantity }) => quantity === 'spinner');
  const spinner = spinners.find(({ mnemonic }) => findMnemonic(mnemonic, [])) ?? spinners[0];
  if (speed && spinner) return { x: named(speed), y: named(spinner) };
  const [first] = channels;
  const second = channels.find(({ mnemonic }) => namesakeKey(mnemonic) !== namesakeKey(first!.mnemonic));
  return { x: first ? named(first) : DEPTH, y: second ? named(second) : DEPTH };
}
