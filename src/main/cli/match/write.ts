import type { WellDocument } from '@core/document/model';
import { channelsInScope, findChannel } from '@core/document/scopes';
import { UserError } from '@core/errors';
import { hasProjectExtension } from '../../formats/project/identify';
import type { Context } from '../context';
import type { NamedLog } from '../load';
import { hasLogExtension } from '../options';
import { projectWriter, refuseToOverwrite, writeChannels } from '../out';
import { Destination } from '../run/destination';
import { report } from '../terminal';
import type { MatchFlags } from './flags';
import type { LoadedPasses, NamedPass } from './passes';

export type PassWriter = (doc: WellDocument, passes: LoadedPasses) => Promise<void>;

/** A file holds one frame, so of a pass with several it gets the one that was matched. */
function logForOneFile(doc: WellDocument, others: readonly NamedPass[], on: string, { warn }: Context): NamedLog {
  const [pass] = others as [NamedPass];
  if (others.length > 1) {
    throw new UserError(
      `${others.length} passes were matched, and a file holds one. Give --out a folder or a .beryl project.`,
    );
  }
  if (pass.logs.length > 1)
    warn(`${pass.label} has several frames, and only that of ${on} is written. Give --out a folder for all.`);
  return pass.logs.find((log) => findChannel(doc, log, on)) ?? pass.logs[0]!;
}

/** Gives the way to write `--out`. Call it before reading, since a project that changes after this is not replaced. */
export async function passWriter(
  out: string,
  inputs: readonly string[],
  flags: MatchFlags,
  context: Context,
): Promise<PassWriter> {
  const protectedPaths = flags.overwrite ? [] : inputs;
  await refuseToOverwrite(out, protectedPaths);
  if (hasProjectExtension(out)) {
    const save = await projectWriter(out, context);
    return async (doc) => {
      await save({ ...doc, unitSystem: flags.units ?? doc.unitSystem });
      report(`Wrote ${out}`);
    };
  }

  const destination = await Destination.of(out, hasLogExtension(out), protectedPaths);
  return async (doc, { reference, others }) => {
    const passes = destination.isFolder
      ? [reference, ...others]
      : [{ ...others[0]!, logs: [logForOneFile(doc, others, flags.on, context)] }];
    // Every name is settled first, so that a refusal leaves nothing half written.
    const files: { path: string; log: NamedLog }[] = [];
    for (const file of new Set(passes.map((pass) => pass.file))) {
      const logs = passes.flatMap((pass) => (pass.file === file ? pass.logs : []));
      files.push(...(await destination.pathsFor(file, logs)).map((path, i) => ({ path, log: logs[i]! })));
    }
    for (const { path, log } of files) {
      const ids = channelsInScope(doc, log).map(({ id }) => id);
      await destination.prepare(path);
      await writeChannels(doc, { ids, path, system: flags.units, isStrictLas: flags.strictLas }, context);
      report(`Wrote ${path}`);
    }
  };
}
