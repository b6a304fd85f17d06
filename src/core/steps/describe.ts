import { describeMeaning } from '../curve';
import { stepsOnFrame } from '../document/frames';
import type { HistoryEntry } from '../document/history';
import type { AnyDocument } from '../document/model';
import { getById } from '../document/queries';
import type { ChannelView } from '../document/views';
import { formatNumber } from '../numbers';
import type { FrameStep, Step } from './step';

const TITLES = {
  unit: 'Unit correction',
  cells: 'Typed samples',
  shift: 'Depth shift of the pass',
  'index-unit': 'Index correction',
  'station-depth': 'Station depth',
};

export function stepTitle(step: Step<unknown>): string {
  return step.kind === 'function' ? step.name : TITLES[step.kind];
}

function frameEntry(doc: AnyDocument, step: FrameStep, frameId: string): HistoryEntry {
  const { recorded } = getById(doc.frames, getById(doc.frames, frameId).rootId);
  const text =
    step.kind === 'index-unit'
      ? `index ${recorded.mnemonic} read as ${describeMeaning(step)}, not ${describeMeaning(recorded)}`
      : `${step.kind === 'shift' ? 'pass shifted by' : 'station depth set to'} ${formatNumber(step.metres, 10)} m`;
  return { id: step.id, time: step.time, mnemonic: recorded.mnemonic, kind: 'change', text };
}

/** How a channel's numbers came about, and then how its frame was moved. */
export function historyOf(doc: AnyDocument, { history, frameId }: ChannelView<unknown>): HistoryEntry[] {
  const moves = stepsOnFrame(doc, frameId).filter(({ isOn }) => isOn);
  return [...history, ...moves.map((step) => frameEntry(doc, step, frameId))];
}
