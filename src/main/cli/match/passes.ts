import { emptyDocument, type WellDocument } from '@core/document/model';
import { getById, isPass } from '@core/document/queries';
import { findChannel } from '@core/document/scopes';
import { UserError } from '@core/errors';
import type { Context } from '../context';
import { correctUnits } from '../corrections';
import { chooseLogs, loadFile, projectsFirst, type NamedLog } from '../load';
import type { MatchFlags } from './flags';

/** A pass as the command line names it, with a log for each of its frames. */
export interface NamedPass {
  readonly id: string;
  readonly file: string;
  readonly name: string;
  /** The file, and the pass too where the file holds several. */
  readonly label: string;
  readonly logs: readonly NamedLog[];
}

export interface LoadedPasses {
  readonly doc: WellDocument;
  readonly reference: NamedPass;
  readonly referenceChannelId: string;
  readonly others: readonly NamedPass[];
}

function passesAmong(file: string, logs: readonly NamedLog[]): NamedPass[] {
  const ids = [...new Set(logs.map(({ containerId }) => containerId))];
  return ids.map((id) => {
    const own = logs.filter(({ containerId }) => containerId === id);
    const { name } = own[0]!;
    return { id, file, name, label: ids.length > 1 ? `${file}, ${name}` : file, logs: own };
  });
}

/** Reads every file into one document. The reference is the first pass of the first file that has the channel. */
export async function loadPasses(paths: readonly string[], flags: MatchFlags, context: Context): Promise<LoadedPasses> {
  let doc: WellDocument = emptyDocument(flags.units ?? 'si');
  const logsByPath = new Map<string, readonly NamedLog[]>();
  for (const path of await projectsFirst([...new Set(paths)])) {
    const loaded = await loadFile(doc, path, context);
    doc = loaded.doc;
    logsByPath.set(path, loaded.logs);
  }
  doc = await correctUnits(doc, flags, context);

  const first = paths[0]!;
  const mnemonic = flags.referenceChannel ?? flags.on;
  const channelIn = ({ id }: NamedPass): string | undefined =>
    findChannel(doc, { containerId: id, sampling: null }, mnemonic)?.id;
  const holdsPass = ({ id }: NamedPass): boolean => isPass(getById(doc.containers, id));
  const named = chooseLogs(first, logsByPath.get(first)!, flags.reference === undefined ? [] : [flags.reference]);
  const candidates = passesAmong(first, chooseLogs(first, logsByPath.get(first)!)).filter(
    (pass) => named.some(({ containerId }) => containerId === pass.id) && channelIn(pass) !== undefined,
  );
  const reference = candidates.find(holdsPass) ?? candidates[0];
  if (!reference) {
    throw new UserError(
      `The reference, ${first}, has no channel ${mnemonic}. Check it with inspect, or name its channel with --reference-channel.`,
    );
  }
  const others = [...new Set(paths)]
    .filter((path) => path !== first || passesAmong(first, logsByPath.get(first)!).length > 1)
    .flatMap((path) => passesAmong(path, chooseLogs(path, logsByPath.get(path)!, flags.log)))
    .filter((pass) => pass.id !== reference.id && holdsPass(pass));
  if (others.length === 0) {
    throw new UserError(
      'There is only the reference. Name at least one more pass, or add --split-passes for a run that goes both ways.',
    );
  }
  return { doc, reference, referenceChannelId: channelIn(reference)!, others };
}
