import type { WellDocument } from '@core/document/model';
import type { JobControl } from '@core/job';
import { removeLeftovers } from '../files';
import { stampOf, writeGuarded, type Guard, type Stamp } from '../guarded-write';

/** The zip libraries take a while to load, which a command that meets no project is spared. */
const projectFile = (): Promise<typeof import('../formats/project/project-file')> =>
  import('../formats/project/project-file');

/** The stamp is taken first, so that a save during the read is noticed later. */
export async function openProject(
  path: string,
  control: JobControl = {},
): Promise<{ doc: WellDocument; stamp: Stamp }> {
  const stamp = await stampOf(path);
  return { doc: await (await projectFile()).readProject(path, control), stamp };
}

/** Every project is written here. Gives the new file's stamp. */
export async function saveProject(
  path: string,
  doc: WellDocument,
  guard: Guard,
  control: JobControl = {},
): Promise<Stamp> {
  const { hasEarlierFormat, projectBlocks } = await projectFile();
  // The release that wrote an earlier format cannot open today's, and a colleague may still have that release.
  const keepsBackup = guard.keepsBackup || (await hasEarlierFormat(path));
  const stamp = await writeGuarded(path, await projectBlocks(doc, control), { ...guard, keepsBackup });
  await removeLeftovers(path);
  return stamp;
}
