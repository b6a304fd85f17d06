import { describeMeaning, type Meaning } from '../curve';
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
  stretch: 'Stretch of the pass',
  hide: 'Hidden range',
  'reverse-sign': 'Sign reversal',
  keep: 'Trim',
  sort: 'Sort',
  shift: 'Depth shift of the pass',
  'index-unit': 'Index correction',
  'station-depth': 'Station depth',
};

export function stepTitle(step: Step<unknown>): string {
  return step.kind === 'function' ? step.name : TITLES[step.kind === 'rows' ? step.action : step.kind];
}

function describeMove(step: FrameStep, recorded: Meaning): string {
  const metres = (value: number): string => `${formatNumber(value, 10)} m`;
  switch (step.kind) {
    case 'index-unit':
      return `index ${recorded.mnemonic} read as ${describeMeaning(step)}, not ${describeMeaning(recorded)}`;
    case 'stretch':
      return `pass stretched, ${step.ties.map(({ from, to }) => `${metres(from)} to ${metres(to)}`).join(', ')}`;
    default:
      return `${step.kind === 'shift' ? 'pass shifted by' : 'station depth set to'} ${metres(step.metres)}`;
  }
}

function frameEntry(doc: AnyDocument, step: FrameStep, frameId: string): HistoryEntry {
  const { recorded } = getById(doc.frames, getById(doc.frames, frameId).rootId);
  return {
    id: step.id,
    time: step.time,
    mnemonic: recorded.mnemonic,
    kind: 'change',
    text: describeMove(step, recorded),
  };
}

/** How a channel's numbers came about, and then how its frame was moved. */
export function historyOf(doc: AnyDocument, { history, frameId }: ChannelView<unknown>): HistoryEntry[] {
  const moves = stepsOnFrame(doc, frameId).filter(({ isOn }) => isOn);
  return [...history, ...moves.map((step) => frameEntry(doc, step, frameId))];
}
