import type { HeaderItem } from '@core/log';
import { Damage } from '../tape/damage';
import { headerText } from '../tape/header';
import { textOf } from '../tape/numbers';
import { readValue } from './codes';

const COMPONENT_HEADER_SIZE = 12;
const STARTS_ROW = 0;
const NAMES_TABLE = 73;

interface Component extends HeaderItem {
  readonly type: number;
}

function* componentsOf(body: Buffer): Generator<Component> {
  for (let at = 0; at + COMPONENT_HEADER_SIZE <= body.length;) {
    const start = at + COMPONENT_HEADER_SIZE;
    const end = start + body[at + 2]!;
    if (end > body.length) throw new Damage('A table of well-site data ends in the middle of a value.');
    yield {
      type: body[at]!,
      mnemonic: textOf(body.subarray(at + 4, at + 8)),
      unit: textOf(body.subarray(at + 8, start)),
      value: headerText(readValue(body[at + 1]!, body.subarray(start, end)) ?? ''),
      description: '',
    };
    at = end;
  }
}

/** The parameters in an information record: a plain list of them, or the table of constants. */
export function* parametersIn(body: Buffer): Generator<HeaderItem> {
  let isTable = false;
  let rowName = '';
  for (const { type, ...item } of componentsOf(body)) {
    if (type === NAMES_TABLE) {
      // The other tables set up tools and films.
      if (item.value !== 'CONS') return;
      isTable = true;
    } else if (!isTable) yield item;
    else if (type === STARTS_ROW) rowName = item.value;
    else if (item.mnemonic === 'VALU') yield { ...item, mnemonic: rowName };
  }
}
