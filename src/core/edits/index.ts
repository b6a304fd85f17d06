import type { ChannelFunction } from '../functions/function';
import { averagePasses, splice } from './combine';
import { derivative } from './derivative';
import { despike, fillGaps, movingAverage, movingMedian } from './filters';
import { blankRange, depthShift, gainAndOffset } from './pointwise';
import { resample } from './resample';

/** In the order of the Edit menu. */
export const EDITS: readonly ChannelFunction[] = [
  depthShift,
  gainAndOffset,
  movingAverage,
  movingMedian,
  despike,
  resample,
  derivative,
  blankRange,
  fillGaps,
  splice,
  averagePasses,
];
