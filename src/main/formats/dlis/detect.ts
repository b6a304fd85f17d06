import { unwrappedHead } from '../tape/tape-image';
import { startsLikeDlis } from './records';

export function isDlis(head: Buffer): boolean {
  return startsLikeDlis(unwrappedHead(head));
}
