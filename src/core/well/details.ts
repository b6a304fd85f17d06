import type { AnyDocument } from '../document/model';
import type { Header, HeaderItem } from '../log';
import { DETAILS, LONGEST_DETAIL, UNKNOWN_WELL, type Detail, type Well, type WellDetails } from './well';

/** Where a header keeps each detail. A header that lacks it gets the first of its mnemonics. */
const ITEMS: Record<Detail, { section: 'well' | 'parameters'; mnemonics: readonly string[]; description: string }> = {
  name: { section: 'well', mnemonics: ['WELL'], description: 'Well' },
  field: { section: 'well', mnemonics: ['FLD'], description: 'Field' },
  company: { section: 'well', mnemonics: ['COMP'], description: 'Company' },
  depthReference: { section: 'parameters', mnemonics: ['LMF', 'DREF'], description: 'Log measured from' },
};
const PLACEHOLDER = /^(unknown|n\/?a|none|null|[-?.]*|-999\.250*)$/i;

/** 15/9-F-12 and "15_9 F 12" are one well. */
export function wellKey(name: string): string {
  return (
    name
      .toUpperCase()
      .match(/\p{L}+|\d+/gu)
      ?.map((part) => part.replace(/^0+(?=\d)/, ''))
      .join(' ') ?? ''
  );
}

function isItemOf(detail: Detail, { mnemonic }: HeaderItem): boolean {
  return ITEMS[detail].mnemonics.includes(mnemonic.toUpperCase());
}

function detailIn({ well, parameters }: Header, detail: Detail): string {
  const values = [...well, ...parameters].filter((item) => isItemOf(detail, item)).map(({ value }) => value.trim());
  return values.find((value) => !PLACEHOLDER.test(value))?.slice(0, LONGEST_DETAIL) ?? '';
}

function mayBeOf(name: string, header: Header): boolean {
  return [wellKey(name), ''].includes(wellKey(detailIn(header, 'name')));
}

function eachDetail(valueOf: (detail: Detail) => string): WellDetails {
  return Object.fromEntries(DETAILS.map((detail) => [detail, valueOf(detail)])) as WellDetails;
}

function isTyped(well: Well, detail: Detail): boolean {
  return well[detail] !== (well.inHeaders ?? UNKNOWN_WELL)[detail];
}

/** Takes each detail that the user has not typed from the first header that has it, among those of the first well. */
export function withWellDetails<Doc extends AnyDocument>(doc: Doc): Doc {
  const first = (headers: readonly Header[], detail: Detail): string =>
    headers.map((header) => detailIn(header, detail)).find(Boolean) ?? '';
  const all = doc.imports.map(({ header }) => header);
  const name = first(all, 'name');
  const own = all.filter((header) => mayBeOf(name, header));
  const inHeaders = eachDetail((detail) => first(own, detail));
  if (DETAILS.every((detail) => inHeaders[detail] === (doc.well.inHeaders ?? UNKNOWN_WELL)[detail])) return doc;
  const details = eachDetail((detail) => (isTyped(doc.well, detail) ? doc.well : inHeaders)[detail]);
  return { ...doc, well: { ...details, inHeaders } };
}

function withDetail(header: Header, detail: Detail, value: string): Header {
  const set = (items: readonly HeaderItem[]): HeaderItem[] =>
    items.map((item) => (isItemOf(detail, item) ? { ...item, unit: '', value } : item));
  const changed = { ...header, well: set(header.well), parameters: set(header.parameters) };
  const { section, mnemonics, description } = ITEMS[detail];
  if (value === '' || changed[section].some((item) => isItemOf(detail, item))) return changed;
  return { ...changed, [section]: [...changed[section], { mnemonic: mnemonics[0]!, unit: '', value, description }] };
}

/** A log's header with the details that the user typed. If it `fillsBlanks`, the others go where it has none. */
export function headerWithDetails(header: Header, well: Well, fillsBlanks: boolean): Header {
  const mayFill = fillsBlanks && mayBeOf(well.inHeaders?.name ?? '', header);
  const isWritten = (detail: Detail): boolean =>
    isTyped(well, detail) || (mayFill && well[detail] !== '' && detailIn(header, detail) === '');
  return DETAILS.filter(isWritten).reduce((changed, detail) => withDetail(changed, detail, well[detail]), header);
}

/** The details for the heading of one log's plot, which may be of another well than the project's. */
export function detailsFor(header: Header, well: Well): WellDetails {
  const whole = headerWithDetails(header, well, true);
  return eachDetail((detail) => detailIn(whole, detail));
}
