import type { Command } from 'commander';
import { hasProjectExtension } from '../../formats/project/identify';
import { expandPatterns, expandToOne } from '../patterns';
import type { RecomputeFlags } from '../recompute';
import { jsonOption, timeoutOption } from '../terminal';

export function addRecompute(program: Command): void {
  program
    .command('recompute')
    .description('recompute the out-of-date results of a project, and save it')
    .argument('<project>')
    .option('--trust <libraries...>', 'libraries that may run, beside those added in the window')
    .option('--all', 'recompute results that are up to date too')
    .option('--out <project>', 'save here, and leave the project as it is')
    .addOption(timeoutOption())
    .addOption(jsonOption())
    .action(async (path: string, flags: RecomputeFlags, command: Command) => {
      if (flags.out !== undefined && !hasProjectExtension(flags.out)) command.error('error: --out must end in .beryl.');
      const { recomputeProject } = await import('../recompute');
      await recomputeProject(expandToOne(path), { ...flags, trust: expandPatterns(flags.trust ?? []) });
    });
}
