import type { Container } from '../../document/model';
import { containerName } from '../../document/queries';
import { UserError } from '../../errors';
import { covers, isPassName, isPseudoPass, kindIn, passName, termLabel } from '../places';
import { inputsOfStep, type Recipe } from '../recipe';
import type { Choice } from './questions';
import type { Site } from './site';

const NONE = 'none';
const JOINT = ', ';

/** Passes that a step names together. */
interface Use {
  readonly names: readonly string[];
  /** Any passes would serve, as to give an average its depths. */
  readonly isFree: boolean;
}

function usesIn({ steps }: Recipe): Use[] {
  return steps.flatMap((step) => {
    const { inPasses, across, once } = step;
    const use = (terms: readonly string[] = [], isFree = false): Use => ({ names: terms.filter(isPassName), isFree });
    return [
      use(inPasses?.passes, across !== undefined),
      use(across?.passes, true),
      use(once?.pass === undefined ? [] : [once.pass], (across ?? inPasses) !== undefined),
      ...inputsOfStep(step).map(({ from }) => use([from])),
    ];
  });
}

/** The subject of each question about passes that a recipe can raise. */
export function namedPassesIn(recipe: Recipe): string[] {
  return usesIn(recipe).flatMap(({ names }) => names.join(JOINT) || []);
}

/** The pass that holds the same place among its kind, where the two surveys have as many of that kind. */
export function counterpart({ recipe, passes }: Site, name: string): Container | undefined {
  const theirs = recipe.madeFrom.passes.filter((other) => kindIn(other) === kindIn(name));
  const ours = passes.filter(({ kind }) => kind === kindIn(name));
  return theirs.length === ours.length ? ours[theirs.indexOf(name)] : undefined;
}

function usualPasses(site: Site, names: readonly string[]): readonly Container[] {
  const counterparts = names.flatMap((name) => counterpart(site, name) ?? []);
  if (counterparts.length === names.length) return counterparts;
  const uses = usesIn(site.recipe);
  const isFree = uses.every((use) => use.isFree || use.names.join() !== names.join());
  const kinds = names.map(kindIn);
  const alike = site.passes.filter(({ kind }) => (kind === 'station') === (kinds[0] === 'station'));
  if (names.length > 1) {
    // A survey of several rates has a group of passes for each, and only the user knows which is meant.
    const hasOtherGroup = uses.some((use) => use.names.length > 1 && !use.names.some((name) => names.includes(name)));
    return !hasOtherGroup && (isFree || alike.map(({ kind }) => kind).join() === kinds.join()) ? alike : [];
  }

  const ofKind = alike.filter(({ kind }) => kind === kinds[0]);
  const candidates = ofKind.length > 0 ? ofKind : alike;
  // Two passes that the recipe treats differently must not both land on one.
  const isRival = (other: string): boolean => other !== names[0] && (ofKind.length === 0 || kindIn(other) === kinds[0]);
  const isPlain = candidates.length === 1 && !uses.some((use) => use.names.some(isRival));
  return isFree || isPlain ? candidates.slice(0, 1) : [];
}

function choicesFor({ passes }: Site, usual: readonly Container[]): Choice[] {
  const isWide = (term: string): boolean => passes.filter((pass) => covers(term, pass)).length > 1;
  const hasStations = passes.some(({ kind }) => kind === 'station');
  const terms = ['all', ...(hasStations ? ['moving'] : []), 'down', 'up', 'station'].filter(isWide);
  return [
    ...[...(usual.length > 1 ? [usual] : []), ...passes.map((pass) => [pass])].map((group) => ({
      value: group.map(passName).join(JOINT),
      label: group.map(containerName).join(JOINT),
    })),
    ...terms.map((value) => ({ value, label: termLabel(value).replace('e', 'E') })),
    { value: NONE, label: 'No pass' },
  ];
}

/** The survey's passes that stand for some that the recipe names. */
function standingFor(site: Site, names: readonly string[]): readonly Container[] {
  const { questions, passes } = site;
  const usual = usualPasses(site, names);
  const [subject, theirs] = [names.join(JOINT), names.map(termLabel).join(JOINT)];
  const question = {
    kind: 'passes',
    subject,
    text: `The recipe's ${theirs}`,
    choices: choicesFor(site, usual),
  } as const;
  const answer = questions.ask(question, usual.map(passName).join(JOINT) || undefined)?.toLowerCase();
  if (answer === undefined) throw new UserError(`It is not clear what stands for ${theirs} in this survey.`);
  if (questions.answerTo('passes', subject) === undefined && answer !== subject) {
    questions.notes.add(`The recipe's ${theirs} is taken to be ${usual.map(containerName).join(JOINT)}.`);
  }
  const terms = answer.split(',').map((term) => term.trim());
  const unknown = terms.find((term) => term !== NONE && !passes.some((pass) => covers(term, pass)));
  if (unknown === undefined) return passes.filter((pass) => terms.some((term) => covers(term, pass)));
  throw new UserError(`There is no pass "${unknown}" to stand for ${theirs}.`);
}

/** In the order of the tree. A step that `readsSeveral` passes takes a pseudo-pass only by its name. */
export function passesFor(site: Site, terms: readonly string[], readsSeveral: boolean): Container[] {
  const names = terms.filter(isPassName);
  const named = names.length > 0 ? standingFor(site, names) : [];
  const wide = terms.filter((term) => !isPassName(term));
  const isCovered = (pass: Container): boolean =>
    wide.some((term) => covers(term, pass)) && !(readsSeveral && isPseudoPass(site.start, pass));
  return site.passes.filter((pass) => named.includes(pass) || isCovered(pass));
}

export function passFor(site: Site, name: string): Container {
  const [pass] = standingFor(site, [name]);
  if (!pass) throw new UserError(`No pass stands for ${termLabel(name)}.`);
  return pass;
}
