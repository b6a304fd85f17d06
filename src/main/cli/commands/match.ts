import type { Command } from 'commander';

export function addMatch(_program: Command): void {}
