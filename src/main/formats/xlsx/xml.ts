const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export interface Element {
  readonly attributes: string;
  readonly content: string;
}

/**
 * Each element of one name, in order, with or without a namespace prefix. The parts of a workbook are flat and
 * regular, so this is enough, and it builds no tree for a sheet of a million rows.
 */
export function* elements(xml: string, name: string): Generator<Element> {
  const opening = new RegExp(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])([^<>]*)>`, 'g');
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    const attributes = match[2]!;
    const end = attributes.endsWith('/') ? opening.lastIndex : xml.indexOf(`</${match[1]}>`, opening.lastIndex);
    if (end < 0) return;
    yield { attributes, content: xml.slice(opening.lastIndex, end) };
    opening.lastIndex = end;
  }
}

export function firstElement(xml: string, name: string): Element | undefined {
  for (const element of elements(xml, name)) return element;
  return undefined;
}

export function unescapeXml(text: string): string {
  return text.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w{2,4}));|_x([\da-f]{4})_/gi, (all, ...groups: string[]) => {
    const [decimal, hex, name, excel] = groups;
    if (name) return ENTITIES[name] ?? all;
    return String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex ?? excel!, 16));
  });
}

const attributePatterns = new Map<string, RegExp>();

export function attribute({ attributes }: Element, name: string): string | undefined {
  if (!attributePatterns.has(name)) attributePatterns.set(name, new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`));
  const match = attributePatterns.get(name)!.exec(attributes);
  const value = match?.[1] ?? match?.[2];
  return value?.includes('&') ? unescapeXml(value) : value;
}

/** The text of a string that may be in several runs. Phonetic guides, which come last, are no part of it. */
export function richText(xml: string): string {
  const runs = Array.from(elements(xml.split(/<(?:\w+:)?rPh\b/, 1)[0]!, 't'), ({ content }) => content);
  return unescapeXml(runs.join('')).trim();
}
