// Runs inside the emulated machine: plays the scenarios in one file, and writes what it saw to another.
import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { keepHelpersWarm } from '@main/dll/library';
import { observe, type Scenario } from './scenario';

async function play(from: string, to: string) {
  const stop = keepHelpersWarm();
  const observations = [];
  for (const scenario of deserialize(readFileSync(from)) as Scenario[]) observations.push(await observe(scenario));
  stop();
  writeFileSync(to, serialize(observations));
}

void play(process.argv[2], process.argv[3]);
