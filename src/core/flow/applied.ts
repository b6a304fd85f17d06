import type { WellDocument } from '../document/model';
import { containerName, getById } from '../document/queries';
import { formatNumber } from '../numbers';
import { outOfDate } from '../steps/out-of-date';
import { analyseFlow } from './analyse';
import type { AppliedFlow, FlowAnalysis } from './analysis';
import { describeDiameter, describeSpinnerSettings } from './describe';
import { profilesOf, resultIdsOf, whyOutOfDate } from './profiles';
import type { FlowSetup } from './setup';

function factsOf(doc: WellDocument, setup: FlowSetup, { zones }: FlowAnalysis): [string, string][] {
  const { passIds, spinner, cable, settings, diameter, factor } = setup;
  const facts: [string, string][] = [
    ['Passes', passIds.map((id) => containerName(getById(doc.containers, id))).join(', ')],
    ['Spinner', spinner],
    ['Cable speed', cable],
    ...describeSpinnerSettings({ ...settings, leftOut: [] }, doc.unitSystem),
  ];
  const leftOut = zones.flatMap(({ name, points }) =>
    points.filter(({ use }) => use === 'left-out').map(({ pass }) => `${pass} in ${name}`),
  );
  if (leftOut.length > 0) facts.push(['Left out', leftOut.join(', ')]);
  if (diameter) facts.push(['Diameter', describeDiameter(diameter, doc.unitSystem)], ['Factor', formatNumber(factor)]);
  return facts;
}

/** Every flow profile of a document, for a report. */
export async function appliedFlows(doc: WellDocument): Promise<AppliedFlow[]> {
  const profiles = profilesOf(doc);
  const reasons = outOfDate(doc);
  const flows: AppliedFlow[] = [];
  for (const profile of profiles) {
    const { surveyId, setup } = profile;
    const channelIds = resultIdsOf(profile);
    if (channelIds.length === 0) continue;
    const { analysis } = await analyseFlow(doc, setup);
    const isAlone = profiles.filter((other) => other.surveyId === surveyId).length === 1;
    const { name } = getById(doc.surveys, surveyId);
    flows.push({
      ...analysis,
      surveyId,
      title: isAlone ? name : `${name}, ${getById(doc.channels, channelIds[0]!).mnemonic}`,
      setup,
      facts: factsOf(doc, setup, analysis),
      channelIds,
      outOfDate: whyOutOfDate(profile, reasons) ?? null,
    });
  }
  return flows;
}
