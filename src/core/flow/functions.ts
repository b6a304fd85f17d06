import type { ChannelFunction } from '../functions/function';

export const FLOW_FUNCTIONS: readonly ChannelFunction[] = [];
