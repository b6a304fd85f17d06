import fc from 'fast-check';
import { addLog } from '@core/document/add-log';
import { applyCommand } from '@core/document/commands';
import { generate } from '@core/document/generate';
import { emptyDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { formulaFunction } from '@core/formula/formula';
import { EMPTY_HEADER } from '@core/log';
import { recogniseQuantity } from '@core/recognise';

/** A synthetic log from columns named "MNEMONIC.unit", the index first. */
export function logOf(columns: Record<string, ArrayLike<number>>, kind = 'down') {
  const [index, ...curves] = Object.entries(columns).map(([name, values]) => {
    const [mnemonic, unit] = name.split('.');
    return {
      mnemonic,
      unit,
      description: '',
      quantity: recogniseQuantity({ mnemonic, unit }),
      values: Float64Array.from(values),
    };
  });
  return { name: 'synthetic', pass: 'synthetic', kind, header: EMPTY_HEADER, index, curves };
}

export function withLog(doc, columns, kind = 'down') {
  const log = logOf(columns, kind === 'well' ? 'other' : kind);
  return addLog(doc, { file: 'synthetic.las', format: 'LAS 2.0', log }, { kind }).doc;
}

/** Two passes and a deviation survey on another grid. */
export function smallWell() {
  let doc = emptyDocument('metric');
  doc = withLog(doc, { 'DEPT.m': [100, 101, 102], 'WFDE.g/cc': [0.8, NaN, 1], 'WPRE.bar': [200, 201, 202] });
  doc = withLog(doc, { 'DEPT.m': [102, 101, 100], 'WFDE.g/cc': [0.5, 0.6, 0.7] }, 'up');
  return withLog(doc, { 'DEPT.m': [90, 110], 'DEVI.deg': [60, 60] }, 'well');
}

export const channelNamed = (doc, mnemonic: string) => doc.channels.find((channel) => channel.mnemonic === mnemonic);

export const SCALE = {
  id: 'scale',
  name: 'Scale',
  description: '',
  expression: 'x * k',
  inputs: [{ name: 'x', quantity: 'any' }],
  parameters: [{ name: 'k', quantity: 'number', min: -10, max: 10, default: 2 }],
  outputMnemonic: null,
};
export const scale = formulaFunction(SCALE);

export const changed = (doc, command) => applyCommand(doc, command).doc;

export function withSetup(doc, id: string, changes) {
  const object = doc.objects.find((candidate) => candidate.id === id);
  return changed(doc, {
    type: 'updateObject',
    id,
    fn: object,
    setup: { ...object.setup, ...changes },
    label: 'Change',
  });
}

export async function generated(doc, id: string, fn = scale) {
  const object = doc.objects.find((candidate) => candidate.id === id);
  return (await generate(doc, object, fn, [], {})).store(doc);
}

/** Adds a generated Scale object that reads a channel. */
export async function withScaleOf(before, channelId: string) {
  const { doc, created } = applyCommand(before, { type: 'addObject', surveyId: before.surveys[0].id, fn: scale });
  const [id] = created;
  const after = await generated(withSetup(doc, id, { slots: [channelId] }), id);
  return { doc: after, id, resultId: after.objects.at(-1).result.channelId };
}

const sample = fc.oneof(fc.double(), fc.constantFrom(NaN, -0, -999.25)).filter((value) => Math.abs(value) !== Infinity);
const pick = (items, n: number) => items[n % Math.max(items.length, 1)] ?? { id: 'none', values: [] };
const anyItem = (doc, n: number) => pick([...doc.channels, ...doc.containers, ...doc.surveys, ...doc.objects], n);

/** Every kind of change. Each takes a document and random numbers, and may be refused. */
const CHANGES = {
  import: (doc, { a, values }) =>
    withLog(
      doc,
      { 'DEPT.ft': values.map((_, i) => 328 + i), 'WFDE.g/cc': values, 'X.': values.toReversed() },
      pick(['up', 'down', 'well'], a),
    ),
  station: (doc, { values }) => withLog(doc, { 'TIME.s': values.map((_, i) => i), 'WPRE.psi': values }, 'station'),
  units: (doc, { a }) => changed(doc, { type: 'setUnitSystem', system: pick(['si', 'metric', 'oilfield'], a) }),
  survey: (doc) => changed(doc, { type: 'addSurvey' }),
  rename: (doc, { a, text }) => changed(doc, { type: 'rename', id: anyItem(doc, a).id, name: text }),
  pass: (doc, { a, b }) =>
    changed(doc, { type: 'setPass', id: pick(doc.containers, a).id, kind: 'up', number: 1 + (b % 3) }),
  delete: (doc, { a }) => changed(doc, { type: 'delete', ids: [anyItem(doc, a).id] }),
  duplicate: (doc, { a }) => changed(doc, { type: 'copy', ids: [anyItem(doc, a).id] }),
  copy: (doc, { a, b }) =>
    changed(doc, { type: 'copy', ids: [anyItem(doc, a).id], targetId: pick(doc.containers, b).id }),
  quantity: (doc, { a }) =>
    changed(doc, { type: 'setQuantity', id: pick(doc.channels, a).id, quantity: 'pressure', unit: 'kPa' }),
  index: (doc, { a }) =>
    changed(doc, { type: 'setIndexQuantity', id: pick(doc.channels, a).id, quantity: 'depth', unit: 'ft' }),
  depth: (doc, { a, b }) => changed(doc, { type: 'setStationDepth', id: pick(doc.channels, a).id, metres: b }),
  samples: (doc, { a, values }) =>
    changed(doc, {
      type: 'setSamples',
      edits: [{ id: pick(doc.channels, a).id, rows: [0], values: Float64Array.of(values[0]) }],
    }),
  object: async (doc, { a }) =>
    doc.surveys.length === 0 ? doc : (await withScaleOf(doc, pick(doc.channels, a).id)).doc,
  slot: (doc, { a, b }) =>
    doc.objects.length === 0 ? doc : withSetup(doc, pick(doc.objects, a).id, { slots: [pick(doc.channels, b).id] }),
  generate: (doc, { a }) => (doc.objects.length === 0 ? doc : generated(doc, pick(doc.objects, a).id)),
};

export const randomChanges = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys(CHANGES)),
    a: fc.nat(1000),
    b: fc.nat(1000),
    text: fc.string({ unit: 'grapheme', maxLength: 6 }),
    values: fc.array(sample, { minLength: 1, maxLength: 5 }),
  }),
  { minLength: 10, maxLength: 40 },
);

/** A refused change leaves the document as it was. */
export async function applyRandomChange(doc, change) {
  try {
    return await CHANGES[change.name](doc, change);
  } catch (error) {
    if (error instanceof UserError) return doc;
    throw error;
  }
}

/** A deep copy in which samples compare bit for bit. */
export function fingerprint(doc) {
  const bits = (_, value) =>
    value instanceof Float64Array
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('hex')
      : value;
  return JSON.parse(JSON.stringify(doc, bits));
}
