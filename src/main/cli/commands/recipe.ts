import type { Command } from 'commander';

export function addRecipe(_program: Command): void {}
