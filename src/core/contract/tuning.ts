import { z } from 'zod';
import { limitSchema } from '../functions/limit';
import type { FitReport, Probe, SensitivityReport } from '../tuning/reports';
import { fitTargetSchema, spreadSchema, valueRefSchema } from '../tuning/requests';
import { returning } from './call';
import { setupRequestSchema } from './functions';
import type { MirrorCurve } from './state';

/** None of these changes the document. */
export const tuningCalls = {
  /** A job, with progress and cancel. Its curves can be read until the next fit but one, or `endTuning`. */
  fit: returning<FitReport<MirrorCurve>>()(
    setupRequestSchema.extend({
      target: fitTargetSchema,
      vary: z.array(valueRefSchema).min(1),
      /** Where the result is compared, in metres. The function still runs wherever the setup says. */
      interval: limitSchema.optional(),
      /** Fits these passes together, in the place of the setup's own. */
      passIds: z.array(z.string()).min(1).optional(),
    }),
  ),
  /** A newer call cancels this one, as with a preview. */
  sensitivity: returning<SensitivityReport<MirrorCurve>>()(
    setupRequestSchema.extend({ spreads: z.array(spreadSchema).min(1) }),
  ),
  /** The call at the row nearest to `position`, which is in metres, or in hours at a station. */
  probe: returning<Probe>()(setupRequestSchema.extend({ position: z.number() })),
  /** Cancels all three, and lets their curves go. */
  endTuning: returning()(z.null()),
};
