import type { ChannelFunction } from '../functions/function';
import { densityFromPressure } from './density';
import { integral, integralUp } from './integral';
import { lookup } from './lookup';

export const CALCULATIONS: readonly ChannelFunction[] = [densityFromPressure, lookup, integral, integralUp];
