import type { HandlersOf } from '@core/contract/call';
import type { printCalls } from '@core/contract/plot';

export const printHandlers: HandlersOf<typeof printCalls> = {};
