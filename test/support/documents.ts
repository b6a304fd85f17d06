import fc from 'fast-check';
import { addLog } from '@core/document/add-log';
import { applyCommand } from '@core/document/commands';
import { emptyDocument } from '@core/document/model';
import { isPass } from '@core/document/queries';
import { findInput, getView, viewOf } from '@core/document/views';
import { EDITS } from '@core/edits';
import { UserError } from '@core/errors';
import { formulaFunction } from '@core/formula/formula';
import { parametersOf } from '@core/functions/run';
import { fitParameters } from '@core/functions/setup';
import { matchFunction } from '@core/functions/source';
import { EMPTY_HEADER } from '@core/log';
import { recogniseQuantity } from '@core/recognise';
import { besideFirst, inPass } from '@core/steps/binding';
import { recompute } from '@core/steps/recompute';
import { revise } from '@core/steps/revisions';
import { generate, requireResult, runStep } from '@core/steps/run-step';
import { findObject, isFunctionStep, isObject, setupOf } from '@core/steps/step';
import { saveProject } from '@main/engine/projects';
import { stampOf } from '@main/guarded-write';
import { tidy } from '@core/document/tidy';
import { setQuantity } from '@core/steps/corrections';
import { markRows, sourcesIn } from '@core/steps/rows';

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

export const viewsOf = (doc) => doc.channels.map((channel) => viewOf(doc, channel));
export const objectsOf = (doc) => doc.steps.filter(isObject);
export const samplesOf = (doc, id: string) => [...getView(doc, id).values];

export const channelNamed = (doc, mnemonic: string) => viewsOf(doc).find((channel) => channel.mnemonic === mnemonic);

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

export const DIFFERENCE = {
  ...SCALE,
  id: 'difference',
  name: 'Difference',
  expression: 'a - b',
  inputs: ['a', 'b'].map((name) => ({ name, quantity: 'any' })),
  parameters: [],
};
export const difference = formulaFunction(DIFFERENCE);
export const edit = (id: string) => EDITS.find(({ source }) => source.id === id);
export const ENGINE = { functionOf: (step) => matchFunction([scale, difference, ...EDITS], step), userMnemonics: [] };

/** Runs a function as the dialog does. `values` are its parameters, in internal units and in order. */
export async function ran(doc, fn, slots: string[], values: number[] = [], more = {}) {
  const { passIds, channelIds, output = null, ...request } = more;
  const specs = parametersOf(fn, findInput(doc, slots[0]));
  const parameters = fitParameters([], specs).map((one, i) => ({ ...one, value: values[i] ?? one.value }));
  const several = passIds?.map((id) => inPass(doc, slots, id)) ?? channelIds?.map((id) => besideFirst(doc, [id]));
  const targets = several ?? (request.earlier ? [] : [besideFirst(doc, slots)]);
  const setup = { slots, parameters, output, passAbsent: false };
  const outcome = await runStep(doc, fn, { overwrite: false, ...request, setup, targets }, ENGINE, {});
  const { results, skipped, store } = several ? outcome : requireResult(outcome);
  return {
    doc: store(doc),
    ids: results.map(({ channelId }) => channelId),
    stepId: results[0]?.stepId,
    results,
    skipped,
  };
}

export async function recomputed(doc, extent = {}, options = ENGINE) {
  const { store, ...report } = await recompute(doc, extent, options, {});
  return { ...report, doc: store(doc) };
}

export async function revised(doc, revision) {
  const { store, ...report } = await revise(doc, revision, ENGINE, {});
  return { ...report, doc: store(doc) };
}

/** Writes a project over whatever is there. */
export async function writeProject(path: string, doc) {
  await saveProject(path, doc, { expected: await stampOf(path), keepsBackup: false });
}

export const changed = (doc, command) => applyCommand(doc, command).doc;

export function withSetup(doc, id: string, changes) {
  const object = findObject(doc, id);
  return changed(doc, {
    type: 'updateObject',
    id,
    fn: object,
    setup: { ...setupOf(object), ...changes },
    label: 'Change',
  });
}

export async function generated(doc, id: string, fn = scale) {
  return requireResult(await generate(doc, id, { ...ENGINE, functionOf: () => fn }, {})).store(doc);
}

/** Adds a generated Scale object that reads a channel. */
export async function withScaleOf(before, channelId: string) {
  const { doc, created } = applyCommand(before, { type: 'addObject', surveyId: before.surveys[0].id, fn: scale });
  const [id] = created;
  const after = await generated(withSetup(doc, id, { slots: [channelId] }), id);
  return { doc: after, id, resultId: findObject(after, id).runs[0].resultId };
}

const sample = fc.oneof(fc.double(), fc.constantFrom(NaN, -0, -999.25)).filter((value) => Math.abs(value) !== Infinity);
const pick = (items, n: number) => items[n % Math.max(items.length, 1)] ?? { id: 'none', values: [] };
const anyItem = (doc, n: number) => pick([...doc.channels, ...doc.containers, ...doc.surveys, ...objectsOf(doc)], n);

/** Adds a result or overwrites, in one pass or in all, as `choice` falls. */
async function runOn(doc, fn, picks: number[], values: number[], choice: number) {
  if (doc.channels.length === 0) return doc;
  const passIds = choice % 3 === 0 ? doc.containers.filter(isPass).map(({ id }) => id) : undefined;
  const slots = picks.map((n) => pick(doc.channels, n).id);
  return (await ran(doc, fn, slots, values, { overwrite: choice % 2 === 0, passIds })).doc;
}

const rangeAt = (choice: number) => ({ axis: 'depth', from: 100 + (choice % 3), to: 101 + (choice % 3) });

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
  quantity: (doc, { a }) => corrected(doc, pick(doc.channels, a).id, 'pressure', 'kPa'),
  index: (doc, { a }) =>
    changed(doc, { type: 'setIndexQuantity', frameId: pick(doc.frames, a).id, quantity: 'depth', unit: 'ft' }),
  depth: (doc, { a, b }) => changed(doc, { type: 'setStationDepth', frameId: pick(doc.frames, a).id, metres: b }),
  samples: (doc, { a, values }) =>
    changed(doc, {
      type: 'setSamples',
      edits: [{ id: pick(doc.channels, a).id, rows: [0], values: Float64Array.of(values[0]) }],
    }),
  object: async (doc, { a }) =>
    doc.surveys.length === 0 ? doc : (await withScaleOf(doc, pick(doc.channels, a).id)).doc,
  slot: (doc, { a, b }) =>
    objectsOf(doc).length === 0
      ? doc
      : withSetup(doc, pick(objectsOf(doc), a).id, { slots: [pick(doc.channels, b).id] }),
  shift: (doc, { a, b }) =>
    changed(doc, { type: 'shiftPasses', ids: [pick(doc.containers, a).id], metres: (b % 5) / 4 }),
  stretch: (doc, { a, b }) =>
    changed(doc, {
      type: 'stretchPass',
      id: pick(doc.containers, a).id,
      ties: [
        { from: 100, to: 100 },
        { from: 102, to: 101 + (b % 3) },
      ],
    }),
  mark: (doc, { a, b }) =>
    changed(doc, {
      type: 'markRange',
      action: pick(['hide', 'reverse-sign'], b),
      ids: [pick(doc.channels, a).id],
      range: rangeAt(b),
    }),
  show: async (doc, { a, b }) =>
    (
      await revised(doc, {
        type: 'show',
        channelIds: doc.channels.map(({ id }) => id),
        range: a % 2 ? rangeAt(b) : null,
      })
    ).doc,
  reshape: (doc, { a, b }) =>
    tidy(
      markRows(doc, pick(['keep', 'sort'], b), sourcesIn(doc, pick(doc.containers, a).id), ({ values }) => [
        [b % 2, values.length],
      ]),
    ),
  scale: (doc, { a, b }) => runOn(doc, scale, [a], [(b % 7) - 3], b),
  scaleAgain: (doc, { a, b }) => runOn(doc, scale, [a], [b % 3], a + b),
  difference: (doc, { a, b }) => runOn(doc, difference, [a, b], [], a + b),
  smooth: (doc, { a, b }) => runOn(doc, edit('moving-average'), [a], [1 + (b % 3)], b),
  move: (doc, { a, b }) => runOn(doc, edit('depth-shift'), [a], [(b % 3) / 2], b),
  resample: (doc, { a, b }) => runOn(doc, edit('resample'), [a], [(1 + (b % 3)) / 4], b),
  reopen: async (doc, { a, b }) => {
    const step = pick(doc.steps.filter(isFunctionStep), a);
    const run = step.runs?.[b % step.runs.length];
    if (!run?.resultId || run.slots.includes(null)) return doc;
    const earlier = { stepId: step.id, runId: run.id };
    return (await ran(doc, ENGINE.functionOf(step), run.slots, [1 + (b % 4) / 4], { earlier, output: step.output }))
      .doc;
  },
  toggle: async (doc, { a }) => {
    const { id: stepId, isOn } = pick(doc.steps, a);
    return (await revised(doc, { type: 'switch', stepId, isOn: !isOn })).doc;
  },
  remove: async (doc, { a }) => (await revised(doc, { type: 'remove', stepId: pick(doc.steps, a).id })).doc,
  revert: async (doc, { a }) => (await revised(doc, { type: 'revert', channelId: pick(doc.channels, a).id })).doc,
  recompute: async (doc) => (await recomputed(doc)).doc,
  generate: (doc, { a }) => (objectsOf(doc).length === 0 ? doc : generated(doc, pick(objectsOf(doc), a).id)),
};

export const randomChanges = fc.array(
  fc.record({
    name: fc.noBias(fc.constantFrom(...Object.keys(CHANGES))),
    a: fc.noBias(fc.nat(1000)),
    b: fc.noBias(fc.nat(1000)),
    text: fc.string({ unit: 'grapheme', maxLength: 6 }),
    values: fc.array(sample, { minLength: 1, maxLength: 5 }),
  }),
  { minLength: 10, maxLength: 50, size: 'max' },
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

/** A unit correction whose readers and upper steps have yet to follow. */
export function corrected(doc: WellDocument, id: string, quantity, unit: string) {
  return tidy(setQuantity(doc, id, quantity, unit));
}
