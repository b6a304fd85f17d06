import type { Command } from 'commander';
import type { RecipeFlags } from '../apply/recipe';
import { expandToOne } from '../patterns';
import { jsonOption } from '../terminal';

export function addRecipe(program: Command): void {
  program
    .command('recipe')
    .description("save a survey's steps, zones and plots, with no samples, to apply to another survey")
    .argument('<project>')
    .requiredOption('--out <recipe>', 'the file to write, such as gradio.beryl-recipe')
    .option('--survey <name>', 'the survey, where several have steps')
    .addOption(jsonOption())
    .action(async (path: string, flags: RecipeFlags) => {
      const { saveRecipe } = await import('../apply/recipe');
      await saveRecipe(expandToOne(path), flags);
    });
}
