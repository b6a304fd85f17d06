import { unwrappedHead } from '../tape/tape-image';
import { startsWithRecord } from './records';

export function isLis(head: Buffer): boolean {
  return startsWithRecord(unwrappedHead(head));
}
