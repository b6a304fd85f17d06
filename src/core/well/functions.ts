import type { ChannelFunction } from '../functions/function';
import { stationMeans } from './station-means';
import { tvd, tvdFromDeviation } from './tvd';

export const WELL_FUNCTIONS: readonly ChannelFunction[] = [tvd, tvdFromDeviation, stationMeans];
