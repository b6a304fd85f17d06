import { z } from 'zod';
import { diameterStepsSchema, type DiameterSteps } from '../well/diameter-steps';
import type { ZoneTable } from '../well/zone-table';
import { returning } from './call';
import type { RunReport } from './functions';
import type { MirrorCurve } from './state';

const id = z.string();

export const wellCalls = {
  /** Changes nothing. Depths that state no unit are in `unitless`, and fail with `unknown-unit` without it. */
  readZones: returning<ZoneTable>()(
    z.object({
      from: z.union([z.object({ path: z.string().min(1) }), z.object({ text: z.string() })]),
      unitless: z.string().optional(),
    }),
  ),
  diameterSteps: returning<DiameterSteps | null>()(z.null()),
  previewDiameter: returning<MirrorCurve>()(diameterStepsSchema),
  /** Gives the id of the channel. */
  setDiameterSteps: returning<string>()(diameterStepsSchema),
  /** Puts TVD in the general well data, with north and east where there is an azimuth. The tie-in is in metres. */
  makeTvd: returning<RunReport>()(
    z.object({
      inclinationId: id,
      azimuthId: id.optional(),
      tieIn: z.object({ depth: z.number(), tvd: z.number() }).optional(),
    }),
  ),
  makePseudoPass: returning<RunReport>()(
    z.object({ stationIds: z.array(id), mergeWithin: z.number(), stepId: id.optional() }),
  ),
};
