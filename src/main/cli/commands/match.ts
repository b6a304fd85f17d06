import type { Command } from 'commander';
import type { MatchFlags } from '../match/flags';
import { logOption, measuresOption, overwriteOption, strictLasOption, unitOption, unitsOption } from '../options';
import { expandPatterns } from '../patterns';
import { addReadOptions, readOptionsFrom } from '../read-options';
import { jsonOption } from '../terminal';

export function addMatch(program: Command): void {
  const command = program
    .command('match')
    .description('find the depth shift that puts each pass on the first')
    .argument('<files...>')
    .requiredOption('--on <mnemonic>', 'the channel to match, such as GR or CCL')
    .option('--reference <pass>', 'the reference, where the first file holds several passes: its name or number')
    .option('--reference-channel <mnemonic>', "the reference's channel, where it has another name")
    .option('--max-shift <value unit>', 'the largest shift to look for (default: 20 m)')
    .option('--stretch', 'stretch a pass with tie points, where that fits better than a shift')
    .option('--out <path>', 'the shifted passes: a .beryl project, a folder, or .las, .csv or .json for one pass')
    .option('--apply-doubtful', 'apply weak and ambiguous matches too')
    .addOption(unitsOption('the unit system of --max-shift, of the printed shifts and of the written files'));
  for (const option of [unitOption, measuresOption, logOption, strictLasOption, overwriteOption, jsonOption])
    command.addOption(option());
  addReadOptions(command).action(async (paths: string[]) => {
    const flags = command.opts<MatchFlags>();
    const { match } = await import('../match/match');
    await match(expandPatterns(paths, flags.out), flags, readOptionsFrom(flags));
  });
}
