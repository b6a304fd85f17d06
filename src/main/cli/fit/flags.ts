import type { WellDocument } from '@core/document/model';
import { namesIn } from '@core/formula/formula';
import type { ParameterSpec } from '@core/functions/function';
import { sameMnemonic } from '@core/mnemonics';
import { groupBy } from '@core/plot/tracks';
import type { ValueRef } from '@core/tuning/requests';
import type { RunFlags } from '../run/flags';
import { positionOf } from '../run/parameters';
import { zoneNamed } from '../run/zones';

export interface FitFlags extends RunFlags {
  target: string;
  vary: string[];
  stations?: string[];
}

/** "Gain in Upper" starts with the longest name that it can, since a name may itself hold an "in". */
function nameStarting(text: string, names: readonly string[]): string | undefined {
  const starts = (name: string): boolean => `${text} in `.toLowerCase().startsWith(`${name.trim().toLowerCase()} in `);
  return names
    .filter(starts)
    .sort((a, b) => b.length - a.length)[0]
    ?.trim();
}

/** The names of a formula that are varied and have no `--param`, each with what follows it: "", or a zone. */
function variedUngiven({ formula, vary, param = [] }: FitFlags): { name: string; zone: string }[] {
  const names = formula === undefined ? [] : namesIn(formula);
  return vary.flatMap((typed) => {
    const text = typed.trim();
    const name = nameStarting(text, names);
    if (name === undefined || param.some(([given]) => sameMnemonic(given, name))) return [];
    return { name, zone: text.slice(name.length + ' in '.length) };
  });
}

/** In a formula, `--vary` makes a name a parameter. With nothing else to go by, it is a plain number that starts at 1. */
export function withVariedNames(flags: FitFlags): FitFlags {
  const lacking = [...new Set(variedUngiven(flags).map(({ name }) => name))];
  return { ...flags, param: [...(flags.param ?? []), ...lacking.map((name) => [name, '1'] as const)] };
}

/** That 1 is only a start. A name that is varied in zones alone has no value elsewhere, so these are its zones. */
export function zonesVaried(flags: FitFlags): Map<string, string[]> {
  const groups = groupBy(variedUngiven(flags), ({ name }) => name).filter((all) => all.every(({ zone }) => zone));
  return new Map(groups.map((all) => [all[0]!.name, all.map(({ zone }) => zone)]));
}

export function valueNamed(text: string, specs: readonly ParameterSpec[], doc: WellDocument): ValueRef {
  const { length } =
    nameStarting(
      text,
      specs.map(({ name }) => name),
    ) ?? text;
  const parameter = positionOf(specs, text.slice(0, length));
  return length === text.length
    ? { parameter }
    : { parameter, zoneId: zoneNamed(doc, text.slice(length + ' in '.length)).id };
}
