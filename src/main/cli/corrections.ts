import { userMnemonicsOf } from '@core/contract/state';
import { storedUnit, type Meaning } from '@core/curve';
import { applyCommand } from '@core/document/commands';
import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { namesakeKey } from '@core/mnemonics';
import type { Quantity } from '@core/quantities';
import { recogniseIndexQuantity, recogniseQuantity } from '@core/recognise';
import { positionToCorrect } from '@core/steps/corrections';
import { revise, type Revision } from '@core/steps/revisions';
import { findUnit } from '@core/units/units';
import { Catalog } from '../engine/catalog';
import type { Context } from './context';
import type { Assignment } from './options';

export interface CorrectionFlags {
  unit?: Assignment[];
  measures?: (readonly [mnemonic: string, quantity: Quantity])[];
}

function quantityIn(unit: string, column: Meaning, recognised: Quantity, warn: Context['warn']): Quantity {
  const quantity = findUnit(column.quantity, unit) ? column.quantity : recognised;
  const named = quantity === 'unknown' ? undefined : storedUnit({ ...column, quantity, unit });
  if (!named) {
    throw new UserError(
      `--unit gives ${column.mnemonic} the unknown unit "${unit}". Use a spelling such as psia, g/cc or ft/min.`,
    );
  }
  const stored = storedUnit(column)?.symbol;
  if (stored && stored !== named.symbol) {
    warn(`${column.mnemonic} is in ${column.unit} according to its file; --unit makes that ${unit}.`);
  }
  return quantity;
}

/** Applies `--unit` and `--measures` to every channel and index of those names. */
export async function correctUnits(
  start: WellDocument,
  flags: CorrectionFlags,
  context: Context,
): Promise<WellDocument> {
  const { warn, settings } = context;
  let doc = start;
  const mnemonics = new Map(
    [...(flags.unit ?? []), ...(flags.measures ?? [])].map(([name]) => [namesakeKey(name), name]),
  );
  for (const [key, mnemonic] of mnemonics) {
    const isNamed = (column: { mnemonic: string }): boolean => namesakeKey(column.mnemonic) === key;
    const [unit, measured] = [lastFor(flags.unit, key), lastFor(flags.measures, key)];
    const channels = start.channels.filter(isNamed);
    const frames = start.frames.filter(
      ({ id, rootId, index }) => id === rootId && isNamed(index) && unit !== undefined,
    );
    if (channels.length + frames.length === 0)
      warn(`--${unit === undefined ? 'measures' : 'unit'} names ${mnemonic}, but there is no such channel.`);
    for (const whole of channels) {
      const position = positionToCorrect(start, whole);
      const channel = { ...whole, ...whole.versions[position]! };
      const recognised = (): Quantity => recogniseQuantity({ ...channel, unit: unit! }, settings.mnemonics);
      const quantity = measured ?? quantityIn(unit!, channel, recognised(), warn);
      doc = await revised(
        doc,
        { type: 'correct', channelId: channel.id, quantity, unit: unit ?? channel.unit },
        context,
      );
    }
    for (const { id: frameId, index } of frames) {
      const quantity = quantityIn(unit!, index, recogniseIndexQuantity({ mnemonic, unit: unit! }), warn);
      ({ doc } = applyCommand(doc, {
        type: 'setIndexQuantity',
        frameId,
        quantity: quantity === 'time' ? 'time' : 'depth',
        unit: unit!,
      }));
    }
  }
  return doc;
}

/** The steps on top of a corrected import run again. No library is loaded for that. */
async function revised(doc: WellDocument, revision: Revision, { settings, control }: Context): Promise<WellDocument> {
  const { functionOf } = new Catalog([], doc.formulas, 'Correct the unit in the window, which can run it again.');
  const options = { functionOf, userMnemonics: userMnemonicsOf(doc, settings) };
  const { store, skipped } = await revise(doc, revision, options, control);
  if (skipped[0]) throw new UserError(`The unit of ${skipped[0].name} cannot be corrected. ${skipped[0].reason}`);
  return store(doc);
}

export function lastFor<Value>(
  assignments: readonly (readonly [string, Value])[] | undefined,
  key: string,
): Value | undefined {
  return assignments?.filter(([name]) => namesakeKey(name) === key).at(-1)?.[1];
}
