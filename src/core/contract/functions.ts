import { z } from 'zod';
import type { RunCounts } from '../functions/counts';
import { setupSchema } from '../functions/setup';
import type { Skipped } from '../steps/draft';
import type { Recomputation } from '../steps/recompute';
import { revisionSchema } from '../steps/revisions';
import { returning } from './call';
import type { MirrorCurve } from './state';

export interface Preview {
  readonly curve: MirrorCurve;
  readonly counts: RunCounts;
  /** What only the run itself could tell, such as how many samples of a parameter were out of range. */
  readonly notes: readonly string[];
  /** The function's other results. */
  readonly others: readonly MirrorCurve[];
}

export interface RunReport {
  /** "WFDE", "5 passes", "3 channels". */
  readonly subject: string;
  readonly results: readonly { readonly channelId: string; readonly counts: RunCounts }[];
  readonly skipped: readonly Skipped[];
  readonly cautions: readonly string[];
}

export interface CheckFinding {
  readonly probe: string;
  readonly status: 'passed' | 'skipped' | 'warning' | 'fault';
  readonly message: string;
}

const path = z.string().min(1);
const ids = z.array(z.string()).optional();
export const setupRequestSchema = z.object({
  functionId: z.string(),
  setup: setupSchema,
  overwrite: z.boolean(),
  /** The step that is being changed, and its run that `setup` is for. */
  earlier: z.object({ stepId: z.string(), runId: z.string() }).optional(),
});

export const libraryCalls = {
  addLibraries: returning()(z.object({ paths: z.array(path) })),
  /** Adds every library in a folder that exports the API, and tells how many were new. */
  scanFolder: returning<number>()(z.object({ path })),
  removeLibrary: returning()(z.object({ path })),
  reloadLibrary: returning()(z.object({ path })),
  /** Adds a library, and points at it every step that used the same one as this step. */
  locateLibrary: returning()(z.object({ stepId: z.string(), path })),
  /** Probes a library that has been added, as `beryl check` does. */
  checkLibrary: returning<readonly CheckFinding[]>()(z.object({ path })),
  /** Writes the SDK's template into a new folder, and returns its path. */
  writeTemplate: returning<string>()(z.object({ parent: path, name: z.string() })),
  clearOutput: returning()(z.null()),
  /** While it is on, each run that is stored holds its library for a debugger. */
  setDebugging: returning()(z.object({ isOn: z.boolean() })),
  /** Lets a job that is held go on. */
  continueJob: returning()(z.object({ id: z.number() })),
};

export const runCalls = {
  /** Computes without storing. A newer preview cancels this one. */
  preview: returning<Preview>()(setupRequestSchema),
  endPreview: returning()(z.null()),
  /** Stores the result beside its first input or over it. Does so in each of `passIds`, or for each of `channelIds`. */
  run: returning<RunReport>()(
    setupRequestSchema.extend({ passIds: ids, channelIds: ids, name: z.string().optional() }),
  ),
  generate: returning<RunReport>()(z.object({ objectId: z.string() })),
  recompute: returning<Recomputation>()(z.null()),
  revise: returning<Recomputation>()(revisionSchema),
};
