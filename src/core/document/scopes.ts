import { UserError } from '../errors';
import { namesakeKey, sameMnemonic } from '../mnemonics';
import { rootOf } from './frames';
import type { AnyDocument, Channel, WellDocument } from './model';
import { channelsIn, locationOf } from './queries';
import { topOf } from './views';

/**
 * Where a mnemonic stands for one channel. That is a container, except in a pass that was recorded at several
 * samplings: each of those may have its own TIME, and keeps the names that its file gave it.
 */
export interface Scope {
  readonly containerId: string;
  /** The name of one such frame, or null for the whole container. */
  readonly sampling: string | null;
}

export function scopeFor(doc: AnyDocument, containerId: string, frameId: string): Scope {
  const root = rootOf(doc, frameId);
  return { containerId, sampling: root.containerId === containerId ? root.name : null };
}

export function scopeOf(doc: AnyDocument, channel: Channel<unknown>): Scope {
  return scopeFor(doc, channel.containerId, topOf(channel).frameId);
}

export function overlap(a: Scope, b: Scope): boolean {
  return a.containerId === b.containerId && (a.sampling === null || b.sampling === null || a.sampling === b.sampling);
}

export function channelsInScope<Samples>(doc: WellDocument<Samples>, scope: Scope): Channel<Samples>[] {
  const all = channelsIn(doc, scope.containerId);
  return scope.sampling === null ? all : all.filter((channel) => overlap(scope, scopeOf(doc, channel)));
}

/**
 * The channel with this mnemonic, or else a station's or a pass's spelling of it. Case matters only where it tells
 * two apart. Where several samplings have it, the first does.
 */
export function findChannel<Samples>(
  doc: WellDocument<Samples>,
  scope: Scope,
  mnemonic: string,
): Channel<Samples> | undefined {
  const namesakes = channelsInScope(doc, scope).filter((one) => namesakeKey(one.mnemonic) === namesakeKey(mnemonic));
  const alike = namesakes.filter((channel) => sameMnemonic(channel.mnemonic, mnemonic));
  const exact = alike.filter((channel) => channel.mnemonic === mnemonic);
  const [first, ...others] = [exact, alike, namesakes].find((matches) => matches.length > 0) ?? [];
  const rivals = others.filter((other) => overlap(scopeOf(doc, first!), scopeOf(doc, other)));
  if (rivals.length === 0) return first;
  const place = locationOf(doc, scope.containerId);
  throw new UserError(`${place} has ${rivals.length + 1} channels called ${mnemonic}. Rename one.`);
}
