import { z } from 'zod';
import { returning } from './call';

const path = z.string().min(1);

export const projectCalls = {
  newProject: returning()(z.null()),
  openProject: returning()(z.object({ path })),
  /** Fails with `changed-on-disk` if that is so of the open project's file, unless `force` is set. */
  saveProject: returning()(z.object({ path, force: z.boolean() })),
  /** Opens the synthetic well, and tells whether the compiled samples could be added. */
  openDemo: returning<{ note: string | null }>()(z.null()),
  /** The same with a second survey, whose passes are off depth and have ragged ends. */
  openRawDemo: returning<{ note: string | null }>()(z.null()),
  recover: returning()(z.object({ id: z.string() })),
  discardRecovery: returning()(z.object({ id: z.string() })),
};
