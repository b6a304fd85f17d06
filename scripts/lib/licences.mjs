import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const IMPORT = /(?:from|import)\s*\(?'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = '='.repeat(100);

/** Where Node would find a package from a folder, if anywhere. */
function locate(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : locate(name, dirname(from));
}

/** Every package that src imports and all that those depend on: no fewer than the build bundles. */
function usedPackages(root) {
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => /\.(tsx?|css)$/.test(name));
  const imported = sources.flatMap((name) => [...readFileSync(join(root, 'src', name), 'utf8').matchAll(IMPORT)]);
  // Electron's licences come with its own files.
  const names = new Set(imported.map(([, name]) => name).filter((name) => name !== 'electron'));
  const folders = new Set([...names].map((name) => locate(name, root)).filter(Boolean));
  const packages = [];
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    packages.push({ folder, manifest });
    const dependencies = Object.keys(manifest.dependencies ?? {}).map((name) => locate(name, folder));
    for (const dependency of dependencies.filter(Boolean)) folders.add(dependency);
  }
  return packages.sort((a, b) => a.manifest.name.localeCompare(b.manifest.name));
}

export function notice(title, text) {
  return `${RULE}\n${title}\n${RULE}\n\n${text.trim()}\n\n`;
}

export function packageNotices(root) {
  return usedPackages(root).map(({ folder, manifest: { name, version, license, author } }) => {
    const files = readdirSync(folder, { withFileTypes: true }).filter(
      (file) => file.isFile() && LICENCE_FILE.test(file.name),
    );
    const texts = files.map((file) => readFileSync(join(folder, file.name), 'utf8'));
    const declared = `The package has no licence file. Licence: ${license ?? 'not stated'}. Author: ${author?.name ?? author ?? 'not stated'}.`;
    return notice(`${name} ${version}`, texts.join('\n\n') || declared);
  });
}
