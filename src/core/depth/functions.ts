import type { ChannelFunction } from '../functions/function';

export const DEPTH_FUNCTIONS: readonly ChannelFunction[] = [];
