import type { ChannelFunction } from '../functions/function';
import { timeToDepth } from './time/time-to-depth';

export const DEPTH_FUNCTIONS: readonly ChannelFunction[] = [timeToDepth];
