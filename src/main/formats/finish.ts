import { storedUnit, summarise, unknownUnitReason, type Curve, type Index } from '@core/curve';
import { UserError } from '@core/errors';
import { guessKind } from '@core/import/direction';
import { isMeasuredDepthName, isSteady, JITTER_METRES, steadyDepth, toolDepthOf } from '@core/import/passes';
import type { Log, LogCurve } from '@core/log';
import { countOf } from '@core/numbers';
import { quantityNoun } from '@core/quantities';
import { loneSpinner, quantityOfStored, recognise, recogniseIndexQuantity, type Recognition } from '@core/recognise';
import { clearNulls } from './absent';
import { chooseIndex } from './choose-index';
import { listOf, note, warning } from './diagnostics';
import type { RawCurve, RawLog, ReadContext } from './reader';
import { stationDepthIn } from './station';

/** Names that differ by more than case. The first of each name keeps it, and no other column loses its own. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names.map((name) => name.toUpperCase()));
  const copies = new Map<string, number>();
  return names.map((name) => {
    const key = name.toUpperCase();
    let copy = copies.get(key) ?? 0;
    do copy++;
    while (copy > 1 && taken.has(`${key}_${copy}`));
    copies.set(key, copy);
    return copy === 1 ? name : `${name}_${copy}`;
  });
}

function nameCurves(curves: readonly RawCurve[], context: ReadContext): RawCurve[] {
  const names = distinctNames(curves.map(({ mnemonic }, column) => mnemonic || `COL${column + 1}`));
  const changed = (wasEmpty: boolean): string[] =>
    names.filter((name, column) => name !== curves[column]!.mnemonic && wasEmpty === !curves[column]!.mnemonic);
  const [unnamed, repeated] = [changed(true), changed(false)];
  if (unnamed.length > 0) context.report(warning('Some columns have no name.', `Named ${listOf(unnamed)}.`));
  if (repeated.length > 0) {
    context.report(warning('Some columns share a name.', `The later ones are named ${listOf(repeated)}.`));
  }
  return curves.map((curve, column) => ({ ...curve, mnemonic: names[column]! }));
}

function toCurve(raw: RawCurve, recognised: Recognition): LogCurve {
  const { mnemonic, unit, description, apiCode, values } = raw;
  const stated = raw.quantity === 'number' ? quantityOfStored('NOUNIT', unit) : raw.quantity;
  return {
    mnemonic,
    unit,
    description,
    ...(apiCode ? { apiCode } : {}),
    ...(stated ? { quantity: stated } : recognised),
    values,
  };
}

function reportIndex({ index, curves, kind }: Log, context: ReadContext): void {
  const { mnemonic, quantity, values } = index;
  const { absent } = summarise(values);
  if (absent > 0) {
    context.report(warning(`The index ${mnemonic} is absent in ${countOf(absent, 'row')}.`, 'The rows are kept.'));
  }
  if (quantity !== 'depth' && quantity !== 'time') {
    const remedy = 'Name its unit, or choose another column with --index.';
    context.report({
      ...warning(`The index ${mnemonic} is not known to be a depth or a time.`, remedy),
      asksForUnits: true,
    });
  } else if (quantity === 'time' && kind === 'other') {
    const depth = toolDepthOf(curves)?.mnemonic;
    const remedy = `To read it against depth, use --index ${depth}.`;
    context.report(note(`The log is indexed by time, but ${depth} moves, so it is no station.`, remedy));
  }
}

function reportUnknownUnits(curves: readonly Curve[], context: ReadContext): void {
  const reasons = curves.filter((curve) => !storedUnit(curve)).map(unknownUnitReason);
  if (reasons.length > 0)
    context.report({
      ...warning(`${listOf(reasons)}.`, 'Name the unit before using the channel.'),
      asksForUnits: true,
    });
}

function reportDoubts(curves: readonly LogCurve[], context: ReadContext): void {
  for (const { mnemonic, quantity, doubt } of curves) {
    if (!doubt) continue;
    const action = `Read as ${quantityNoun(quantity)}. If it is not, use --measures ${mnemonic}=QUANTITY or --unit.`;
    context.report({ ...warning(`${doubt}.`, action), asksForUnits: true });
  }
}

/** What is the same for every format: names, customary nulls, quantities, the index, and the kind of pass. */
export function finishLog(raw: RawLog, name: string, context: ReadContext): Log {
  const named = nameCurves(raw.curves, context);
  if (named.length === 0) throw new UserError('It has no column of numbers. Check that it is a well log.');
  clearNulls(named, raw, context);

  const { userMnemonics } = context.options;
  // A measured depth with no unit waits for one, whatever its name adds: MDMSL.
  const isBareDepth = ({ mnemonic, unit }: RawCurve): boolean =>
    raw.isIndexOpen === true && unit === '' && isMeasuredDepthName(mnemonic);
  const recognised = named.map((curve) =>
    toCurve(curve, isBareDepth(curve) ? { quantity: 'depth' } : recognise(curve, userMnemonics)),
  );
  const spinner = loneSpinner(recognised);
  const all = recognised.map((curve, column) =>
    curve === spinner ? toCurve(named[column]!, { quantity: 'spinner' }) : curve,
  );
  const asIndex = (curve: RawCurve): Curve =>
    toCurve(curve, { quantity: isBareDepth(curve) ? 'depth' : recogniseIndexQuantity(curve) });
  const position = chooseIndex([asIndex(named[0]!), ...all.slice(1)], raw.isIndexOpen ?? false, context);
  const curves = all.filter((_, column) => column !== position);
  let index: Index = asIndex(named[position]!);

  if (index.quantity === 'time') {
    const depth = toolDepthOf(curves);
    const stated = depth && !isSteady(depth, JITTER_METRES) ? undefined : stationDepthIn(raw.header);
    const stationDepth = raw.stationDepth ?? stated ?? (depth && steadyDepth(depth));
    if (stationDepth !== undefined) index = { ...index, stationDepth };
    const { origin } = named[position]!;
    if (origin !== undefined) index = { ...index, origin };
  }
  const { logged } = named[position]!;
  const kind = logged ? { kind: logged, directionFrom: "the file's own word" } : guessKind(index, curves);
  const log = { name, pass: name, ...kind, header: raw.header, index, curves };
  reportIndex(log, context);
  reportUnknownUnits([index, ...curves], context);
  reportDoubts(curves, context);
  return log;
}
