import type { HeaderItem } from '@core/log';
import { isKnownUnit } from '@core/units/units';

/** The sections differ in which side of the colon may hold colons of its own. */
export type LineStyle = 'curve' | 'value-first' | 'label-first';

function isUnitWord(text: string): boolean {
  return /[a-z%]/i.test(text) && isKnownUnit(text);
}

/** The dot that ends the mnemonic. A curve's may hold dots itself: "I. Res..OHM-M", "RT.HRLT  .OHMM". */
function mnemonicEnd(line: string, style: LineStyle): number {
  // In ".SPIN.RPS" the first dot marks a repeat. In ".OHM.M" it follows a missing name.
  const [repeat, unit = ''] = (style === 'curve' && /^\.(?=([^\s:]+))\p{L}[^\s.:]*(?=\.)/u.exec(line)) || [];
  if (repeat && !isKnownUnit(unit)) return repeat.length;
  const odd = style === 'curve' ? /^[^:]*?[^\s.]\.(?=\.[^\d.])|^[^\s:]+\s+(?=\.(?!\d))/.exec(line) : null;
  return odd ? odd[0].length : line.indexOf('.');
}

/** The colon before the description, in what follows that dot. Times of day, and units such as hh:mm, have others. */
function descriptionStart(rest: string, style: LineStyle): number {
  const afterNumber = /^\S*\s+[-+\d.,]+\s*:(?!\d)/.exec(rest);
  if (afterNumber) return afterNumber[0].length - 1;
  const lastSpaced = Math.max(rest.lastIndexOf(' :'), rest.lastIndexOf('\t:'));
  if (style === 'value-first' && lastSpaced >= 0) return lastSpaced + 1;
  const bySpace = rest.search(/(?<=\s):|:(?!\S)/);
  if (bySpace >= 0) return bySpace;
  const outsideTime = rest.search(/(?<!\d|hh|mm):|:(?!\d\d|mm|ss)/i);
  return outsideTime >= 0 ? outsideTime : rest.length;
}

/** "MD. M", "TEMP.DEG F" and "STRT.0.1 in 3937" have a space in the unit, where the standard allows none. */
function splitUnit(text: string, style: LineStyle): Pick<HeaderItem, 'unit' | 'value'> {
  const unit = /^\S*/.exec(text)![0];
  const value = text.slice(unit.length).trim();
  const whole = `${unit} ${value}`.trim().replace(/ per /i, '/');
  // In "L.FT 3" the number is an API code, and in "RHO.G/CM 3" a power.
  const isCode = /^\d+$/.test(value) && !unit.includes('/');
  if (style === 'curve' && value !== '' && !isCode && isUnitWord(whole)) return { unit: whole, value: '' };
  const [, spaced = '', rest = ''] = /^(\S+ [\p{L}°%]\S*)\s*((?<=\s)[-+.]?\d.*)?$/u.exec(text.trimEnd()) ?? [];
  // A number alone is no unit, so what follows it belongs to it.
  const isUnit = isUnitWord(spaced) || (style === 'curve' && spaced !== '' && Number(unit) > 0);
  return isUnit && (style === 'curve' || rest !== '') ? { unit: spaced, value: rest } : { unit, value };
}

/** Parses `MNEM.UNIT  VALUE : DESCRIPTION`, and the looser `NAME : VALUE`. Undefined if it is neither. */
export function parseHeaderLine(text: string, style: LineStyle): HeaderItem | undefined {
  const line = text.trim();
  const dot = mnemonicEnd(line, style);
  const colon = line.indexOf(':');
  // "SFLU:2.OHMM" is how some programs name a second SFLU.
  const isLoose = colon >= 0 && (dot < 0 || (colon < dot && !/^[^\s:]+:[^\s.:]+\s*\.[^:]*:/.test(line)));
  if (isLoose) {
    const [mnemonic, rest] = [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
    return { mnemonic, unit: '', value: style === 'curve' ? '' : rest, description: style === 'curve' ? rest : '' };
  }
  if (dot < 0) {
    const isBareName = style === 'curve' && /^\p{L}\S*$/u.test(line);
    return isBareName ? { mnemonic: line, unit: '', value: '', description: '' } : undefined;
  }

  const rest = line.slice(dot + 1);
  const split = descriptionStart(rest, style);
  const left = rest.slice(0, split);
  const name = line.slice(0, dot);
  return {
    mnemonic: name.replace(/^\.(?=\S+$)/, '').trim(),
    ...splitUnit(left, style),
    description: rest.slice(split + 1).trim(),
  };
}
