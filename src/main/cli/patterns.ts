import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '@core/errors';
import { hasProjectExtension } from '../formats/project/identify';

const IS_WINDOWS = process.platform === 'win32';
const WILDCARD = /[*?]/;

function matcherFor(part: string): RegExp {
  const pattern = part
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  // As in a shell, a hidden file matches only a pattern that starts with its dot.
  return new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${pattern}$`, IS_WINDOWS ? 'isu' : 'su');
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.').sort();
  } catch {
    return [];
  }
}

function matchesOf(pattern: string): string[] {
  // The ? of \\?\ starts a long path on Windows, and is no wildcard.
  const [, prefix = '', rest = ''] = /^(\\\\\?\\)?(.*)$/s.exec(pattern)!;
  let found = [prefix];
  for (const part of rest.split(IS_WINDOWS ? /([\\/])/ : /(\/)/)) {
    const matcher = WILDCARD.test(part) ? matcherFor(part) : undefined;
    found = found.flatMap((start) =>
      matcher ? namesIn(start).flatMap((name) => (matcher.test(name) ? start + name : [])) : start + part,
    );
  }
  return found.filter((path) => existsSync(path));
}

/**
 * Windows shells expand nothing, so a name with * or ? that is no file is expanded here, on every system. A pattern
 * leaves out a file that is named already, and the log file `out` of an earlier run, since either would count twice.
 */
export function expandPatterns(paths: readonly string[], out?: string): string[] {
  const isPattern = (path: string): boolean => WILDCARD.test(path) && !existsSync(path);
  const keyOf = (path: string): string => (IS_WINDOWS ? resolve(path).toLowerCase() : resolve(path));
  const named = paths.filter((path) => !isPattern(path));
  const taken = new Set([...named, ...(out !== undefined && !hasProjectExtension(out) ? [out] : [])].map(keyOf));
  const expanded = paths.flatMap((path) => {
    const matches = isPattern(path) ? matchesOf(path) : [];
    // One that matches nothing stays, so that it fails as any missing file does.
    if (matches.length === 0) return [path];
    return matches.filter((match) => !taken.has(keyOf(match)) && taken.add(keyOf(match)));
  });
  if (expanded.length > 0 || paths.length === 0) return expanded;
  throw new UserError(`${paths.join(' ')} matches only the output. Name that file in full to read it.`);
}

/** For a command that takes one file. */
export function expandToOne(path: string): string {
  const [only, ...others] = expandPatterns([path]);
  if (others.length > 0)
    throw new UserError(`${path} matches ${others.length + 1} files, and this command takes one. Name it.`);
  return only!;
}
