import { channelPath, getById, headerOf, isPass } from '@core/document/queries';
import { historyOf, stepTitle } from '@core/steps/describe';
import { channelsUnder } from '@core/steps/revisions';
import { isObject } from '@core/steps/step';
import { openProject } from '../engine/projects';
import type { InspectedLog, Inspection } from './commands/inspect';
import { resultName, runName } from './json';
import { projectLogs } from './load';
import { outOfDateIn } from './out';

export async function inspectProject(path: string, warn: (message: string) => void): Promise<Inspection> {
  const { doc } = await openProject(path);
  const stale = outOfDateIn(doc);
  const logs = projectLogs(doc).map(({ name, containerId, channels }): InspectedLog => {
    const container = getById(doc.containers, containerId);
    const kind = isPass(container) ? container.kind : 'other';
    const curves = channels.map((channel) => ({
      ...channel,
      history: historyOf(doc, channel),
      outOfDate: stale.has(channel.id),
    }));
    return { name, pass: name, kind, header: headerOf(doc, channels[0]), index: channels[0].index, curves };
  });
  for (const [id, reason] of stale) warn(`${resultName(doc, id)} is out of date: ${reason}.`);
  const functions = doc.steps.filter(isObject).flatMap((step) =>
    step.runs.map(({ resultId }, position) => ({
      name: runName(step, position),
      source: step.source,
      outOfDate: stale.has(resultId ?? ''),
    })),
  );
  const steps = doc.steps.map((step) => ({
    name: stepTitle(step),
    kind: step.kind,
    isOn: step.isOn,
    channels: channelsUnder(doc, step.id).map((channel) => channelPath(doc, channel)),
  }));
  return { format: 'Beryl project', logs, functions, steps };
}
