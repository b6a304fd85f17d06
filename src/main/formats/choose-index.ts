import type { Curve } from '@core/curve';
import { isMeasuredDepthName, isSteady, standsStill, toolDepthOf } from '@core/import/passes';
import { sameMnemonic } from '@core/mnemonics';
import { quantityOfName } from '@core/recognise';
import { listOf, note, warning } from './diagnostics';
import type { ReadContext } from './reader';

function reportRivals(chosen: Curve, lengths: readonly Curve[], context: ReadContext): void {
  if (lengths.length < 2) return;
  const isClear = lengths.every((each) => isMeasuredDepthName(each.mnemonic) === (each === chosen));
  const problem = `Several columns could be the depth: ${listOf(lengths.map(({ mnemonic }) => mnemonic))}.`;
  context.report((isClear ? note : warning)(problem, `Indexed by ${chosen.mnemonic}. For another, use --index.`));
}

/** The position of the column that the user named; else the first, unless it `isOpen` and there is a better one. */
export function chooseIndex(columns: readonly Curve[], isOpen: boolean, context: ReadContext): number {
  const named = columns.findIndex(({ mnemonic }) => sameMnemonic(mnemonic, context.options.index ?? ''));
  if (named >= 0 || !isOpen) return Math.max(named, 0);

  const [first] = columns;
  const lengths = columns.filter(({ quantity }) => quantity === 'depth');
  const time = columns.find(({ quantity }) => quantity === 'time');
  const otherDepth = lengths.find(
    ({ mnemonic }) => quantityOfName(mnemonic, []) === 'depth' || /depth|tvd/i.test(mnemonic),
  );
  const depth =
    toolDepthOf(columns) ?? (time === first ? undefined : (otherDepth ?? lengths.find((each) => each === first)));
  // A depth file for a memory gauge has nothing to plot against its depth.
  if (context.options.expectsDepthFiles && time === first && depth && columns.length === 2) return 0;
  const best = time && depth && (time === first ? isSteady(depth) : standsStill(depth)) ? time : (depth ?? time);
  if (best && best === depth) reportRivals(depth, lengths, context);
  return best ? columns.indexOf(best) : 0;
}
