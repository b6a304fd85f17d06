import type { AnyDocument } from '../document/model';
import { locationOf } from '../document/queries';
import { countOf } from '../numbers';

/** "Down 1", "3 passes". */
export function passesNamed(doc: AnyDocument, passIds: readonly string[]): string {
  return passIds.length === 1 ? locationOf(doc, passIds[0]!) : countOf(passIds.length, 'pass', 'passes');
}
