import { LIMITS } from '../limits';
import { Damage } from '../tape/damage';
import { CODES, IDENTIFIER_CODE, partsOf, type Value } from './codes';
import { Cursor, type ObjectName } from './cursor';

// A component starts with a byte that holds its role, and a flag for each field that follows.
const ABSENT_ATTRIBUTE = 0;
const INVARIANT_ATTRIBUTE = 2;
const OBJECT = 3;
const FIRST_SET_ROLE = 5;
const roleOf = (descriptor: number): number => descriptor >> 5;

/** Enough to see that a frame lists too many channels. More would only take up memory. */
const MOST_VALUES = LIMITS.channels + 1;
const MOST_ATTRIBUTES = 1000;

export interface Attribute {
  readonly label: string;
  readonly count: number;
  readonly code: number;
  readonly unit: string;
  readonly values: readonly Value[];
}

const DEFAULT_ATTRIBUTE: Attribute = { label: '', count: 1, code: IDENTIFIER_CODE, unit: '', values: [] };

export interface DlisObject {
  readonly name: ObjectName;
  attribute(label: string): Attribute | undefined;
}

function readValues(cursor: Cursor, count: number, codeNumber: number): Value[] {
  if (count === 0) return [];
  const code = CODES.get(codeNumber);
  if (!code) throw new Damage(`An attribute has the unknown representation code ${codeNumber}.`);
  const values: Value[] = [];
  for (let i = 0; i < count * partsOf(code); i++) {
    const value = code.read(cursor);
    if (i < MOST_VALUES) values.push(value);
  }
  return values;
}

/** Each field that a component leaves out comes from `defaults`. */
function readAttribute(cursor: Cursor, defaults: Attribute): Attribute {
  const descriptor = cursor.byte();
  if (roleOf(descriptor) === ABSENT_ATTRIBUTE) return { ...defaults, values: [] };
  if (roleOf(descriptor) > INVARIANT_ATTRIBUTE) throw new Damage('A set holds a component that is no attribute.');
  const label = descriptor & 0x10 ? cursor.identifier() : defaults.label;
  const count = descriptor & 0x08 ? cursor.count() : defaults.count;
  const code = descriptor & 0x04 ? cursor.byte() : defaults.code;
  const unit = descriptor & 0x02 ? cursor.identifier() : defaults.unit;
  const inherited = count === 0 || code !== defaults.code ? [] : defaults.values;
  return { label, count, code, unit, values: descriptor & 0x01 ? readValues(cursor, count, code) : inherited };
}

function* objectsOf(cursor: Cursor): Generator<DlisObject> {
  const nextRole = (): number => (cursor.remaining > 0 ? roleOf(cursor.bytes[cursor.offset]!) : OBJECT);
  const template: Attribute[] = [];
  const invariants: Attribute[] = [];
  while (nextRole() !== OBJECT) {
    if (template.length + invariants.length === MOST_ATTRIBUTES) throw new Damage('A template never ends.');
    (nextRole() === INVARIANT_ATTRIBUTE ? invariants : template).push(readAttribute(cursor, DEFAULT_ATTRIBUTE));
  }

  while (cursor.remaining > 0) {
    cursor.byte();
    const name = cursor.objectName();
    const own: Attribute[] = [];
    while (nextRole() !== OBJECT) {
      const defaults = template[own.length];
      if (defaults) own.push(readAttribute(cursor, defaults));
      // A null past the last attribute is padding that the segment did not declare.
      else if (cursor.byte() !== 0) throw new Damage(`${name.id} has more attributes than its template.`);
    }
    const attribute = (label: string): Attribute | undefined => {
      const position = template.findIndex((entry) => entry.label === label);
      return own[position] ?? template[position] ?? invariants.find((entry) => entry.label === label);
    };
    yield { name, attribute };
  }
}

/** An explicit record. Its objects are parsed only as they are asked for. */
export function readSet(body: Buffer): { type: string; objects: Iterable<DlisObject> } {
  const cursor = new Cursor(body);
  const descriptor = cursor.byte();
  if (roleOf(descriptor) < FIRST_SET_ROLE) throw new Damage('An explicit record does not start with a set.');
  const type = cursor.identifier();
  if (descriptor & 0x08) cursor.identifier();
  return { type, objects: objectsOf(cursor) };
}

export function valuesOf(object: DlisObject, label: string): readonly Value[] {
  return object.attribute(label)?.values ?? [];
}

/** An attribute's first value, where it is text. */
export function textAttribute(object: DlisObject, label: string): string {
  const [value] = valuesOf(object, label);
  return typeof value === 'string' ? value : '';
}
