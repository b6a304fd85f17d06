import type { ChannelFunction } from '../functions/function';

export const CALCULATIONS: readonly ChannelFunction[] = [];
