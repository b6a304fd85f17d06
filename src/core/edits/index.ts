import type { ChannelFunction } from '../functions/function';
import { averagePasses } from './average';
import { splice } from './splice';
import { derivative } from './derivative';
import { despike, fillGaps, movingAverage, movingMedian } from './filters';
import { blankRange, depthShift, gainAndOffset } from './pointwise';
import { resample } from './resample';
import { WELL_FUNCTIONS } from '../well/functions';
import { DEPTH_FUNCTIONS } from '../depth/functions';
import { CALCULATIONS } from '../calculations/functions';
import { FLOW_FUNCTIONS } from '../flow/functions';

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
  ...WELL_FUNCTIONS,
  ...DEPTH_FUNCTIONS,
  ...CALCULATIONS,
  ...FLOW_FUNCTIONS,
];
