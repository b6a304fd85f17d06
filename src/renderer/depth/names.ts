import type { MirrorDocument } from '@core/contract/state';
import { nextPassNumber } from '@core/document/add-log';
import { PASS_KIND_LABELS } from '@core/document/queries';
import type { PassKind } from '@core/log';

/** What each new pass will be called. One that is not ticked takes no number. */
export function namesOfPieces(
  doc: MirrorDocument,
  surveyId: string,
  pieces: readonly { readonly kind: PassKind; readonly isTicked: boolean }[],
): string[] {
  return pieces.map(({ kind, isTicked }, position) => {
    const earlier = pieces.slice(0, position).filter((other) => other.kind === kind && other.isTicked).length;
    return isTicked
      ? `${PASS_KIND_LABELS[kind]} ${nextPassNumber(doc, surveyId, kind) + earlier}`
      : PASS_KIND_LABELS[kind];
  });
}
