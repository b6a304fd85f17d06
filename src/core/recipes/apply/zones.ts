import { newId } from '../../document/ids';
import { UserError } from '../../errors';
import type { Signature } from '../../functions/function';
import type { Setup } from '../../functions/setup';
import { describeInterval, ZONE_TYPE_LABELS, zonesProblem, type Zone } from '../../well/zones';
import { wellNameOf } from '../places';
import { zonesOfStep, type Recipe, type RecipeStep } from '../recipe';
import type { Site } from './site';

export const RECIPE_DEPTHS = '@recipe';
export const NO_DEPTHS = '@none';

function keyOf(name: string): string {
  return name.trim().toUpperCase();
}

/** A well with no name may be any well. */
function isSameWell({ recipe, start }: Site): boolean {
  const [theirs, ours] = [recipe.madeFrom.well, wellNameOf(start)].map((name) => keyOf(name).replace(/\s+/g, ' '));
  return theirs !== '' && theirs === ours;
}

/** Matches a recipe's zones and depths to a well. The well's own zones always win. */
export class ZoneMatch {
  /** The recipe's zones that the well gains. */
  readonly added: Zone[] = [];
  /** By the recipe's name. Null is a zone that the user chose to do without. */
  private readonly ids = new Map<string, string | null>();

  constructor(private readonly site: Site) {
    const { recipe, start, questions } = site;
    const named = new Set(recipe.steps.flatMap(zonesOfStep));
    const lacking = recipe.zones.filter(({ name }) => !this.own(name));
    for (const zone of recipe.zones.filter(({ name }) => named.has(name))) this.match(zone);
    // More zones of a type that the well has would change what its own zones give.
    const wanted = lacking.filter(
      ({ name, type }) => !named.has(name) && !start.zones.some((one) => one.type === type),
    );
    if (wanted.length > 0 && this.depths() === RECIPE_DEPTHS)
      this.added.push(...wanted.map((zone) => ({ ...zone, id: newId() })));
    const dropped = lacking.flatMap(({ name }) =>
      named.has(name) || this.added.some((one) => one.name === name) ? [] : name,
    );
    if (dropped.length > 0)
      questions.notes.add(`The well lacks these zones of the recipe, and does not get them: ${dropped.join(', ')}.`);
  }

  /** Whether the recipe's depths hold in this well, once that is known. */
  depths(): string | undefined {
    const { recipe, questions } = this.site;
    const choices = [
      { value: RECIPE_DEPTHS, label: 'Use them in this well' },
      { value: NO_DEPTHS, label: 'Do without them' },
    ];
    const text = `The depths of zones and limits, from ${recipe.madeFrom.well || 'a well with no name'}`;
    return questions.ask(
      { kind: 'depths', subject: '', text, choices },
      isSameWell(this.site) ? RECIPE_DEPTHS : undefined,
    );
  }

  /** Undefined for a zone that the user chose to do without. */
  idOf(name: string): string | undefined {
    if (!this.ids.has(name)) throw new UserError(`This well has no zone ${name}.`);
    return this.ids.get(name) ?? undefined;
  }

  limitOf({ limit }: RecipeStep): Setup['limit'] {
    if (!limit) return undefined;
    const zoneIds = limit.zones?.flatMap((name) => this.idOf(name) ?? []);
    if (zoneIds?.length === 0 && limit.zones?.length)
      throw new UserError('None of the zones that it is limited to is here.');
    if ((limit.top ?? limit.base) === undefined) return { zoneIds };
    const depths = this.depths();
    if (depths === undefined) throw new UserError('It is limited to depths that may be those of another well.');
    return depths === RECIPE_DEPTHS ? { top: limit.top, base: limit.base, zoneIds } : zoneIds && { zoneIds };
  }

  /** A function that reads zones by type must not run without those that it had, unless the user says so. */
  requireTypes({ readsZones = [] }: Signature): void {
    const { recipe, start } = this.site;
    const has = (zones: Recipe['zones'] | readonly Zone[], wanted: string): boolean =>
      zones.some(({ type }) => type === wanted);
    const type = readsZones.find((one) => has(recipe.zones, one) && !has([...start.zones, ...this.added], one));
    if (type && this.depths() === undefined) throw new UserError(`This well has no ${type} zones.`);
  }

  /** A depth among the parameters is kept, but one from another well is pointed out. */
  noteDepth(step: string, parameter: string): void {
    if (isSameWell(this.site) || this.site.questions.answerTo('depths', '') === RECIPE_DEPTHS) return;
    this.site.questions.notes.add(`${step}: ${parameter} is a depth that may be of another well. Check it.`);
  }

  private own(name: string): Zone | undefined {
    return this.site.start.zones.find((zone) => keyOf(zone.name) === keyOf(name));
  }

  private match(zone: Recipe['zones'][number]): void {
    const { start, questions } = this.site;
    const { name } = zone;
    const own = this.own(name);
    // A marker holds no samples, so it would drop the zone's values in silence.
    const fits = own && (own.type !== 'marker' || zone.type === 'marker');
    if (fits && questions.answerTo('zone', name) === undefined) return void this.ids.set(name, own.id);

    const copy = { ...zone, id: newId() };
    const clash = zonesProblem([...start.zones, ...this.added, copy], start.unitSystem);
    const where = (one: typeof zone): string => describeInterval(one, start.unitSystem);
    const choices = [
      ...start.zones.flatMap((one) =>
        one.type === 'marker' ? [] : { value: one.name, label: `${one.name}, ${where(one)}` },
      ),
      ...(clash ? [] : [{ value: RECIPE_DEPTHS, label: `Add it at ${where(zone)}` }]),
      { value: NO_DEPTHS, label: 'Do without it' },
    ];
    const usual = this.depths();
    const text = `The zone ${name} (${ZONE_TYPE_LABELS[zone.type].toLowerCase()})`;
    const answer = questions.ask(
      { kind: 'zone', subject: name, text, choices },
      clash && usual === RECIPE_DEPTHS ? undefined : usual,
    );
    if (answer === RECIPE_DEPTHS && !clash) this.added.push(copy);
    const id = answer === NO_DEPTHS ? null : this.added.includes(copy) ? copy.id : this.own(answer ?? '')?.id;
    if (id !== undefined) this.ids.set(name, id);
    else if (clash && usual === RECIPE_DEPTHS)
      questions.notes.add(`The recipe's zone ${name} cannot be added. ${clash}`);
  }
}
