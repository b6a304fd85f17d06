import { zoneTypeSchema, type ZoneType } from '@core/well/zones';
import { narrow } from '../text/cells';
import { isValueCell, textOf, type Row } from '../table/row';
import { isUnitText, parseTitle, type Title } from '../table/titles';

/** Which column holds what. A table of markers has no base. */
export interface Places {
  readonly name?: number;
  readonly type?: number;
  readonly top: number;
  readonly base?: number;
}

/** For each role, its titles, the likeliest first. */
const ROLES: Record<keyof Places, readonly RegExp[]> = {
  name: [/^((zone|marker|interval) ?)?name$/, /^(zone|marker|interval|perforation|formation|layer|label)s?$/],
  type: [/^(zone ?)?(type|kind)$/],
  top: [/^(md ?|depth ?)?(top|from|start)( ?md| ?depth)?$/, /^(md|dept|depth|measured depth)$/],
  base: [/^(md ?|depth ?)?(base|bottom|bot|btm|to|end|stop)( ?md| ?depth)?$/],
};

const TYPE_WORDS: Record<ZoneType, RegExp> = {
  perforation: /^perf(s|orations?|orated)?\.?$/i,
  calibration: /^cal(ib|ibration)?\.?$/i,
  reservoir: /^res(ervoir)?\.?$/i,
  other: /^other$/i,
  marker: /^markers?$/i,
};

export function typeNamed(word: string): ZoneType | undefined {
  return zoneTypeSchema.options.find((type) => TYPE_WORDS[type].test(narrow(word)));
}

export function titleAt(names: Row | undefined, units: Row | undefined, column: number): Title {
  const title = parseTitle(
    textOf(names?.cells[column]).replace(/^(#|\/\/)\s*(?=\p{L})/u, ''),
    textOf(units?.cells[column]),
  );
  // In "Top (MD)" the brackets say which depth it is, and MD is no millidarcy.
  const isDepth = [...ROLES.top, ...ROLES.base].some((pattern) => pattern.test(title.mnemonic.toLowerCase()));
  return /^-+$/.test(title.unit) || (isDepth && /^md$/i.test(title.unit)) ? { ...title, unit: '' } : title;
}

/** What a row says of the columns, if it is the row of titles. */
export function placesByTitle(row: Row): Places | undefined {
  const names = row.cells.map((_, column) =>
    titleAt(row, undefined, column)
      .mnemonic.toLowerCase()
      .replace(/[\s_]+/g, ' '),
  );
  const [name, type, top, base] = [ROLES.name, ROLES.type, ROLES.top, ROLES.base].map((patterns) =>
    patterns.map((pattern) => names.findIndex((title) => pattern.test(title))).find((column) => column >= 0),
  );
  if (top === undefined || (base ?? name) === undefined) return undefined;
  // A zone may be called "Top", and then has its depths beside it.
  return base === undefined && row.cells.some(isValueCell) ? undefined : { name, type, top, base };
}

export function isUnitRow(row: Row | undefined, { top }: Places): row is Row {
  const unit = textOf(row?.cells[top]).replace(/^[([]|[)\]]$/g, '');
  return row !== undefined && !isValueCell(unit) && isUnitText(unit);
}

/** With no titles, only the plain forms are read: a top, a base, and perhaps a name and a type. */
export function placesByContent(rows: readonly Row[]): Places | undefined {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: width }, (_, column) => ({
    column,
    texts: rows.flatMap(({ cells }) => textOf(cells[column]) || []),
  })).filter(({ texts }) => texts.length > 0);
  const numbers = columns.filter(({ texts }) => texts.every(isValueCell));
  const words = columns.filter((one) => !numbers.includes(one));
  const type = words.filter(({ texts }) => texts.every(typeNamed)).at(-1);
  const [name, ...more] = words.filter((one) => one !== type);
  const [top, base, ...others] = numbers;
  if (!top || more.length > 0 || others.length > 0 || (!base && !name)) return undefined;
  return { name: name?.column, type: type?.column, top: top.column, base: base?.column };
}
