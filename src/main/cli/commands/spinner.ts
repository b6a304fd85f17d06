import type { Command } from 'commander';

export function addSpinner(_program: Command): void {}
