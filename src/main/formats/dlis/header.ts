import type { HeaderItem } from '@core/log';
import { headerText } from '../tape/header';
import { textAttribute, valuesOf, type DlisObject } from './sets';

const MOST_VALUES_SHOWN = 16;
const LONGEST_TEXT = 1000;

const ORIGIN_ITEMS = {
  COMPANY: 'CN',
  'WELL-NAME': 'WN',
  'FIELD-NAME': 'FN',
  'PRODUCER-NAME': 'SRVC',
  'WELL-ID': 'UWI',
  'CREATION-TIME': 'DATE',
};

function textOfValues(object: DlisObject, label: string): string {
  const values = valuesOf(object, label);
  const texts = values.slice(0, MOST_VALUES_SHOWN).map((value) => {
    const plain = typeof value === 'object' ? value.id : value;
    return headerText(typeof plain === 'string' ? plain.slice(0, LONGEST_TEXT) : plain);
  });
  return [...texts, ...(values.length > texts.length ? ['...'] : [])].join(' ').trim();
}

export function originItems(origin: DlisObject): HeaderItem[] {
  return Object.entries(ORIGIN_ITEMS).map(([label, mnemonic]) => {
    return { mnemonic, unit: '', value: textOfValues(origin, label), description: '' };
  });
}

export function parameterItem(parameter: DlisObject): HeaderItem {
  return {
    mnemonic: parameter.name.id,
    unit: parameter.attribute('VALUES')?.unit ?? '',
    value: textOfValues(parameter, 'VALUES'),
    description: textAttribute(parameter, 'LONG-NAME').slice(0, LONGEST_TEXT),
  };
}
