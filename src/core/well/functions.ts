import type { ChannelFunction } from '../functions/function';

export const WELL_FUNCTIONS: readonly ChannelFunction[] = [];
