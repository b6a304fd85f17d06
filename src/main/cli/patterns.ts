import { existsSync, readdirSync } from 'node:fs';
import { UserError } from '@core/errors';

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

/** Windows shells expand nothing, so a name with * or ? that is no file is expanded here, on every system. */
export function expandPatterns(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = WILDCARD.test(path) && !existsSync(path) ? matchesOf(path) : [];
    // One that matches nothing stays, so that it fails as any missing file does.
    return matches.length > 0 ? matches : [path];
  });
}

/** For a command that takes one file. */
export function expandToOne(path: string): string {
  const [only, ...others] = expandPatterns([path]);
  if (others.length > 0)
    throw new UserError(`${path} matches ${others.length + 1} files, and this command takes one. Name it.`);
  return only!;
}
