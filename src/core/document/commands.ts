import { z } from 'zod';
import { signatureSchema } from '../functions/function';
import { setupSchema } from '../functions/setup';
import { functionSourceSchema } from '../functions/source';
import { passKindSchema } from '../log';
import { plotLayoutSchema } from '../plot-layout';
import { setIndexQuantity, setSamples, setStationDepth } from '../steps/corrections';
import { addObject, updateObject } from '../steps/objects';
import { UNIT_SYSTEM_LABELS, unitSystemSchema } from '../units/systems';
import { addSurvey } from './add-log';
import { copyItems } from './copy';
import { deleteItems } from './delete';
import { reportTextSchema, type WellDocument } from './model';
import { countPlaces, itemsNamed } from './places';
import { getById, replaceById } from './queries';
import { tidy } from './tidy';
import { renameAll, setPass } from './tree-changes';
import { UserError } from '../errors';
import { movePasses, shiftPasses, stretchPass } from '../steps/moves';
import { wellSchema } from '../well/well';
import { inDepthOrder, zoneSchema, zonesProblem } from '../well/zones';
import { stretchSchema } from './stretch';
import { markRange, rangeSchema } from '../steps/ranges';

const id = z.string();
const ids = z.array(id).min(1);
const text = z.string().max(256);
const knownFunction = z.object({ source: functionSourceSchema, signature: signatureSchema });
const column = z.custom<Float64Array>((value) => value instanceof Float64Array);

function command<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<Shape & { type: z.ZodLiteral<Type> }> {
  return z.object({ ...shape, type: z.literal(type) });
}

/** The changes to a document that need no file and no function. */
export const commandSchema = z.discriminatedUnion('type', [
  command('setUnitSystem', { system: unitSystemSchema }),
  command('setWell', { well: wellSchema }),
  command('setZones', { zones: z.array(zoneSchema), label: text }),
  command('addSurvey', {}),
  command('setReport', { surveyId: id, report: reportTextSchema }),
  command('rename', { id, namesakeIds: z.array(id).optional(), name: text }),
  command('setPass', { id, kind: passKindSchema, number: z.number().int().min(1).max(9999) }),
  command('delete', { ids }),
  command('copy', { ids, targetId: id.optional() }),
  command('setIndexQuantity', { frameId: id, quantity: z.enum(['depth', 'time']), unit: text }),
  command('setStationDepth', { frameId: id, metres: z.number() }),
  command('shiftPasses', { ids, metres: z.number() }),
  command('movePasses', { shifts: z.array(z.object({ id, metres: z.number() })), label: text }),
  command('stretchPass', { id, ties: stretchSchema }),
  command('markRange', { action: z.enum(['hide', 'reverse-sign']), ids, range: rangeSchema.nullable() }),
  command('setSamples', {
    edits: z.array(z.object({ id, rows: z.union([column, z.array(z.number())]), values: column })).min(1),
  }),
  command('addObject', { surveyId: id, fn: knownFunction }),
  command('updateObject', { id, fn: knownFunction, setup: setupSchema, label: text }),
  command('setLayout', { nodeId: id, layout: plotLayoutSchema.nullable(), label: text }),
]);
export type Command = z.infer<typeof commandSchema>;

export interface Change {
  readonly doc: WellDocument;
  /** Names the undo step. */
  readonly label: string;
  /** The ids of new items, for the window to select. */
  readonly created?: readonly string[];
}

const RANGE_VERBS = { hide: 'Hide a range in', 'reverse-sign': 'Reverse a sign in' };

function changeFor(doc: WellDocument, command: Command): Change {
  const named = (items: readonly string[]): string => itemsNamed(doc, items);

  switch (command.type) {
    case 'setUnitSystem':
      return {
        doc: doc.unitSystem === command.system ? doc : { ...doc, unitSystem: command.system },
        label: `Switch to ${UNIT_SYSTEM_LABELS[command.system]} units`,
      };
    case 'setWell':
      return { doc: { ...doc, well: command.well }, label: 'Change the well details' };
    case 'setZones': {
      const problem = zonesProblem(command.zones, doc.unitSystem);
      if (problem) throw new UserError(problem);
      return { doc: { ...doc, zones: inDepthOrder(command.zones) }, label: command.label };
    }
    case 'setReport': {
      const surveys = replaceById(doc.surveys, command.surveyId, { report: command.report });
      return { doc: { ...doc, surveys }, label: 'Change the text of the report' };
    }
    case 'addSurvey': {
      const added = addSurvey(doc);
      return { doc: added.doc, label: 'Add a survey', created: [added.surveyId] };
    }
    case 'rename':
      return {
        doc: renameAll(doc, [command.id, ...(command.namesakeIds ?? [])], command.name),
        label: `Rename ${named([command.id])}`,
      };
    case 'setPass':
      return { doc: setPass(doc, command.id, command.kind, command.number), label: `Change ${named([command.id])}` };
    case 'delete':
      return { doc: deleteItems(doc, command.ids), label: `Delete ${named(command.ids)}` };
    case 'copy': {
      const verb = command.targetId === undefined ? 'Duplicate' : 'Copy';
      return { ...copyItems(doc, command.ids, command.targetId), label: `${verb} ${named(command.ids)}` };
    }
    case 'setIndexQuantity':
      return {
        doc: setIndexQuantity(doc, command.frameId, command.quantity, command.unit),
        label: `Correct the index of ${named([getById(doc.frames, command.frameId).containerId])}`,
      };
    case 'setStationDepth':
      return { doc: setStationDepth(doc, command.frameId, command.metres), label: 'Set the station depth' };
    case 'shiftPasses':
      return { doc: shiftPasses(doc, command.ids, command.metres), label: `Shift ${named(command.ids)}` };
    case 'movePasses':
      return { doc: movePasses(doc, command.shifts), label: command.label };
    case 'stretchPass':
      return { doc: stretchPass(doc, command.id, command.ties), label: `Stretch ${named([command.id])}` };
    case 'markRange': {
      const channels = command.ids.map((one) => getById(doc.channels, one));
      const places = [...new Set(channels.map(({ containerId }) => containerId))];
      const subject =
        command.ids.length === 1 || places.length === 1
          ? named(command.ids.length === 1 ? command.ids : places)
          : countPlaces(doc, channels);
      const label = `${RANGE_VERBS[command.action]} ${subject}`;
      return { doc: markRange(doc, command.action, command.ids, command.range), label };
    }
    case 'setSamples':
      return {
        doc: command.edits.reduce((edited, edit) => setSamples(edited, edit.id, edit.rows, edit.values), doc),
        label: `Edit samples of ${named(command.edits.map((edit) => edit.id))}`,
      };
    case 'addObject': {
      const added = addObject(doc, command.surveyId, command.fn);
      return { doc: added.doc, label: `Add ${command.fn.signature.name}`, created: [added.id] };
    }
    case 'updateObject':
      return { doc: updateObject(doc, command.id, command.fn, command.setup), label: command.label };
    case 'setLayout': {
      const others = Object.entries(doc.layouts).filter(([nodeId]) => nodeId !== command.nodeId);
      const layouts = Object.fromEntries(command.layout ? [...others, [command.nodeId, command.layout]] : others);
      return { doc: { ...doc, layouts }, label: command.label };
    }
  }
}

export function applyCommand(doc: WellDocument, command: Command): Change {
  const change = changeFor(doc, command);
  return change.doc === doc ? change : { ...change, doc: tidy(change.doc) };
}
