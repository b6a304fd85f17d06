import type { Command } from 'commander';
import type { FitFlags } from '../fit/flags';
import { collect } from '../options';
import { expandPatterns } from '../patterns';
import { addRunOptions, runArguments } from './run';

export function addFit(program: Command): void {
  const command = program
    .command('fit')
    .description("find the parameters that bring a function's result nearest to a channel, over all the files")
    .usage('(LIBRARY | --formula EXPRESSION | --function ID) FILE... --target MNEMONIC --vary NAME [options]')
    .requiredOption('--target <mnemonic>', 'the channel that the result should match')
    .requiredOption('--vary <name>', 'a parameter to find, or "NAME in ZONE" for its value in one zone', collect)
    .option('--stations <file>', "compare with the mean of the target in this file's stations instead", collect);
  addRunOptions(command).action(async (paths: string[]) => {
    const args = runArguments(command, paths);
    const flags = command.opts<FitFlags>();
    flags.stations &&= expandPatterns(flags.stations);
    await (await import('../fit/fit')).fitCommand({ ...args, flags });
  });
}
