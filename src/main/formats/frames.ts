import { storedUnit, summarise, type Index } from '@core/curve';
import type { Log } from '@core/log';
import type { RawLog } from './reader';

/** Whether two frames share at least half of the shorter one's interval. */
function coverAlike(a: Index, b: Index): boolean {
  const [first, second] = [a, b].map((index) => {
    const { min, max } = summarise(index.values);
    const scale = storedUnit(index)?.scale ?? 1;
    return { from: min * scale, to: max * scale };
  });
  const shared = Math.min(first!.to, second!.to) - Math.max(first!.from, second!.from);
  return a.quantity === b.quantity && 2 * shared >= Math.min(first!.to - first!.from, second!.to - second!.from);
}

/**
 * Makes one pass of the frames that were recorded together at several samplings. A fast frame has few channels,
 * so it takes the direction and the station depth from a frame that has a witness for them.
 */
export function joinFrames(logs: readonly Log[], raw: readonly RawLog[]): Log[] {
  const passes: { recording: RawLog['recording']; frames: Log[] }[] = [];
  const passOf = logs.map((log, position) => {
    const { recording } = raw[position]!;
    const isOwn = (pass: (typeof passes)[number]): boolean =>
      pass.recording === recording && coverAlike(pass.frames[0]!.index, log.index);
    const pass = (recording === undefined ? undefined : passes.find(isOwn)) ?? { recording, frames: [] };
    if (pass.frames.push(log) === 1) passes.push(pass);
    return pass.frames;
  });
  return logs.map((log, position) => {
    const frames = passOf[position]!;
    if (frames.length === 1) return log;
    const { kind, directionFrom, index } =
      frames.find((frame) => frame.directionFrom ?? frame.index.stationDepth !== undefined) ??
      frames.find((frame) => frame.kind === 'other') ??
      frames[0]!;
    const stationDepth = log.index.stationDepth ?? index.stationDepth;
    const placed = stationDepth === undefined ? log.index : { ...log.index, stationDepth };
    return { ...log, pass: frames[0]!.name, kind, directionFrom, index: placed };
  });
}
