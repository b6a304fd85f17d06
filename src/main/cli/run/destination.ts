import { mkdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { UserError } from '@core/errors';
import { mnemonicNamer } from '@core/mnemonics';
import { fileError } from '../../files';
import type { NamedLog } from '../load';
import { refuseToOverwrite } from '../out';

/** Where each log's file goes: `--out` itself, or a file in that folder named after the input. */
export class Destination {
  private readonly freeName = mnemonicNamer([]);

  private constructor(
    private readonly out: string,
    readonly isFolder: boolean,
    private readonly protectedPaths: readonly string[],
  ) {}

  static async of(out: string, namesFile: boolean, protectedPaths: readonly string[]): Promise<Destination> {
    const stats = await stat(out).catch(() => undefined);
    return new Destination(out, stats?.isDirectory() ?? !namesFile, protectedPaths);
  }

  async pathsFor(file: string, logs: readonly NamedLog[]): Promise<string[]> {
    if (!this.isFolder && logs.length > 1) {
      throw new UserError(
        `${logs.length} logs have these inputs (${logs.map(({ name }) => name).join(', ')}), and a file holds one. ` +
          'Choose one with --log, or give --out a folder or a .beryl project.',
      );
    }
    const paths = this.isFolder
      ? logs.map((log) => this.pathInFolder(file, logs.length > 1 ? log.name : ''))
      : [this.out];
    for (const path of paths) await refuseToOverwrite(path, this.protectedPaths);
    return paths;
  }

  async prepare(path: string): Promise<void> {
    if (!this.isFolder) return;
    await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
      throw fileError(error, 'write', this.out);
    });
  }

  private pathInFolder(file: string, logName: string): string {
    const stem = [basename(file, extname(file)), logName.replace(/[^\p{L}\p{N}]+/gu, '-')].filter(Boolean).join('-');
    return join(this.out, `${this.freeName(stem)}.las`);
  }
}
