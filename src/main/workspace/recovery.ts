import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { RecoveryOffer } from '@core/contract/state';
import { columnsOf } from '@core/document/columns';
import { newId } from '@core/document/ids';
import type { WellDocument } from '@core/document/model';
import { messageOf } from '@core/errors';
import type { JobControl } from '@core/job';
import { userPath } from '../app-paths';
import { fileError, writeAtomically } from '../files';
import { separateColumns } from '../formats/project/columns';
import { decodeManifest, encodeManifest, withColumns } from '../formats/project/manifest';
import { isRunning } from '../guarded-write';
import { queue, throttled } from './observable';
import { packSchema, packsOfVersion1, readPacks, removeOtherPacks, writePacks, type Pack } from './recovery-packs';

const DELAY_MS = 500;
const HEARTBEAT_MS = 5000;
const RECORD_NAME = 'recovery.json';

const recordSchema = z.object({
  pid: z.number().int().positive(),
  time: z.string(),
  projectPath: z.string().nullable(),
  /** The project file as it was opened, so that a later save still notices a change on disk. */
  fileStamp: z.string().nullable(),
  channels: z.number(),
  manifest: z.string(),
  packs: z.array(packSchema).optional(),
});
type RecoveryRecord = z.infer<typeof recordSchema>;

export interface UnsavedWork extends Pick<RecoveryRecord, 'projectPath' | 'fileStamp'> {
  readonly doc: WellDocument;
}

async function readRecord(id: string): Promise<RecoveryRecord> {
  return recordSchema.parse(JSON.parse(await readFile(userPath('recovery', id, RECORD_NAME), 'utf8')));
}

/** Process ids are reused, so an owner must also have touched its record lately. */
async function isOwnerRunning(id: string, { pid }: RecoveryRecord): Promise<boolean> {
  if (!isRunning(pid)) return false;
  const { mtimeMs } = await stat(userPath('recovery', id, RECORD_NAME));
  return Date.now() - mtimeMs < 3 * HEARTBEAT_MS;
}

/** The unsaved work that a Beryl which is no longer running left behind, newest first. */
export async function findRecoveries(): Promise<RecoveryOffer[]> {
  const offerFor = async (id: string): Promise<RecoveryOffer[]> => {
    const record = await readRecord(id);
    const { projectPath, time, channels } = record;
    return (await isOwnerRunning(id, record)) ? [] : [{ id, projectPath, time, channels }];
  };
  const ids = await readdir(userPath('recovery')).catch(() => []);
  const offers = await Promise.all(ids.map((id) => offerFor(id).catch(() => [])));
  return offers.flat().sort((a, b) => b.time.localeCompare(a.time));
}

export async function readRecovery(id: string, control: JobControl): Promise<UnsavedWork> {
  const path = userPath('recovery', id);
  try {
    const { manifest, packs, projectPath, fileStamp } = await readRecord(id);
    const stored = decodeManifest(manifest, path);
    const hashes = new Set(columnsOf(stored));
    const columns = await readPacks(path, packs ?? (await packsOfVersion1(path, hashes)), hashes, control);
    return { doc: withColumns(stored, columns, path), projectPath, fileStamp };
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

export async function removeRecovery(id: string): Promise<void> {
  // The record goes first, so that a kill half-way leaves nothing to offer.
  await rm(userPath('recovery', id, RECORD_NAME), { force: true });
  await rm(userPath('recovery', id), { recursive: true, force: true });
}

/** Keeps a copy of unsaved work on disk. Only new columns are written, so a small change costs little. */
export class RecoveryWriter {
  private readonly id = newId();
  private readonly folder = userPath('recovery', this.id);
  private readonly inTurn = queue();
  private readonly heartbeat = setInterval(() => {
    const now = new Date();
    utimes(join(this.folder, RECORD_NAME), now, now).catch(() => undefined);
  }, HEARTBEAT_MS).unref();
  private packs: Pack[] = [];
  private isFailing = false;
  private isClosed = false;

  readonly schedule = throttled(DELAY_MS, () => {
    this.flush().catch((error: unknown) => {
      if (!this.isFailing)
        this.notify(`Unsaved work is not being kept for recovery, so save soon. ${messageOf(error)}`);
      this.isFailing = true;
    });
  });

  constructor(
    private readonly unsavedWork: () => UnsavedWork | undefined,
    private readonly notify: (message: string) => void,
  ) {}

  flush(): Promise<void> {
    return this.inTurn(async () => {
      if (this.isClosed) return;
      const work = this.unsavedWork();
      await (work ? this.write(work) : removeRecovery(this.id));
      this.isFailing = false;
    });
  }

  /** Stops, and either leaves the latest unsaved work for the next start or removes it. */
  async close(keep: boolean): Promise<void> {
    clearInterval(this.heartbeat);
    if (keep) await this.flush();
    this.isClosed = true;
    if (!keep) await this.inTurn(() => removeRecovery(this.id));
  }

  private async write({ doc, projectPath, fileStamp }: UnsavedWork): Promise<void> {
    const { stored, columns } = await separateColumns(doc, {});
    this.packs = await writePacks(this.folder, columns, this.packs);
    const record: RecoveryRecord = {
      pid: process.pid,
      time: new Date().toISOString(),
      projectPath,
      fileStamp,
      channels: doc.channels.length,
      manifest: encodeManifest(stored),
      packs: this.packs,
    };
    await writeAtomically(join(this.folder, RECORD_NAME), [JSON.stringify(record)]);
    await removeOtherPacks(this.folder, this.packs);
  }
}
