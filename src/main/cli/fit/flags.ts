import type { WellDocument } from '@core/document/model';
import { namesIn } from '@core/formula/formula';
import type { ParameterSpec } from '@core/functions/function';
import { sameMnemonic } from '@core/mnemonics';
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

/** In a formula, `--vary` makes a name a parameter. With nothing else to go by, it is a plain number that starts at 1. */
export function withVariedNames(flags: FitFlags): FitFlags {
  const { formula, vary, param = [] } = flags;
  const names = formula === undefined ? [] : namesIn(formula);
  const varied = new Set(vary.flatMap((text) => nameStarting(text, names) ?? []));
  const lacking = [...varied].filter((name) => !param.some(([given]) => sameMnemonic(given, name)));
  return { ...flags, param: [...param, ...lacking.map((name) => [name, '1'] as const)] };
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
