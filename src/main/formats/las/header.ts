import type { Header, HeaderItem } from '@core/log';
import { note, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { parseUngrouped } from '../text/cells';
import type { Heading } from '../text/curves';
import { parseHeaderLine, type LineStyle } from './header-line';
import { remarksOf } from './remarks';
import { isComment, isRowOfValues, sectionsFor, type Section } from './sections';

type Report = ReadContext['report'];

/** The items that describe the data rather than the well. A writer works them out afresh. */
export const RANGE_ITEM = /^(STRT|STOP|STEP|NULL)$/i;
/** The items of ~Version that describe a file's layout. */
export const LAYOUT_ITEM = /^(VERS|WRAP|DLM)$/i;
const LABEL = /^(company|well|field|location|province|county|state|country|service company|(log )?date)( name)?$/i;

function itemsOf(section: Section, style: LineStyle, report?: Report): HeaderItem[] {
  return section.lines.flatMap(({ number, text }) => {
    if (isComment(text)) return [];
    const item = parseHeaderLine(text, style);
    if (!item) report?.(warning(`${quote(text.trim())} is not a header line.`, 'Left out.', number));
    return item ?? [];
  });
}

export function findItem(items: readonly HeaderItem[], mnemonic: string): HeaderItem | undefined {
  return items.find((item) => item.mnemonic.toUpperCase() === mnemonic);
}

/** The value of an item such as NULL, also where it touches the dot or stands after the colon. */
export function numberOf(item: HeaderItem | undefined): number | undefined {
  return item && (parseUngrouped(item.value) ?? parseUngrouped(item.unit) ?? parseUngrouped(item.description));
}

/** An item of ~Version, in capitals, or ''. */
export function setting(sections: readonly Section[], mnemonic: 'VERS' | 'WRAP' | 'DLM'): string {
  const items = sections.filter(({ kind }) => kind === 'version').flatMap((section) => itemsOf(section, 'label-first'));
  const item = findItem(items, mnemonic);
  return (item?.value || item?.unit || '').toUpperCase();
}

export function versionOf(sections: readonly Section[]): number | undefined {
  return parseUngrouped(setting(sections, 'VERS'));
}

/** LAS 1.2 has the well's values after the colon. Files get that wrong both ways, so their labels decide first. */
function wellItems(section: Section, version: number | undefined, report: Report): HeaderItem[] {
  const items = itemsOf(section, 'value-first', report);
  const labelsIn = (side: 'value' | 'description'): number => items.filter((item) => LABEL.test(item[side])).length;
  const lead = labelsIn('value') - labelsIn('description');
  if (lead < 0 || (lead === 0 && (version ?? 2) >= 2)) return items;
  return itemsOf(section, 'label-first').map((item) =>
    RANGE_ITEM.test(item.mnemonic) ||
    (item.description === '' && !LABEL.test(item.value) && !/[a-z]{3}/i.test(item.value))
      ? item
      : { ...item, value: item.description, description: item.value },
  );
}

function otherText(section: Section, report: Report): string {
  const text = section.lines.map((line) => line.text.trimEnd()).join('\n');
  if (section.kind === 'other') return text.replace(/^\n+/, '').trimEnd();
  const diagnose = isRowOfValues(section.lines[0]?.text ?? '') ? warning : note;
  report(diagnose(`~${section.text} is not a standard section.`, 'Kept with the notes of ~Other.', section.line));
  return `${section.text}\n${text}`.trimEnd();
}

export function headerOf(
  sections: readonly Section[],
  subject: string,
  curves: readonly Heading[],
  report: Report,
): Header {
  const version = versionOf(sections);
  const versionItems = sections
    .flatMap((section) => (section.kind === 'version' ? itemsOf(section, 'value-first') : []))
    .filter(({ mnemonic }) => !LAYOUT_ITEM.test(mnemonic));
  const remarks = remarksOf(sections, curves);
  return {
    well: sections.filter(({ kind }) => kind === 'well').flatMap((section) => wellItems(section, version, report)),
    parameters: sectionsFor(sections, 'parameters', subject).flatMap((each) => itemsOf(each, 'value-first', report)),
    other: sections
      .filter(({ kind }) => kind === 'other' || kind === 'unknown')
      .map((section) => otherText(section, report))
      .filter(Boolean)
      .join('\n'),
    ...(versionItems.length > 0 ? { version: versionItems } : {}),
    ...(remarks.length > 0 ? { remarks } : {}),
  };
}
