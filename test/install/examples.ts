import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/needs';

/** A synopsis is no example: it has optional parts, or a placeholder. */
const SYNOPSIS = /\s\[|\.\.\.|\s(FILE|LIBRARY|NAME|PROJECT|RECIPE)\b/;

/** The beryl commands in the code blocks of each page of the manual that has any. In a checkout they follow npx. */
export function manualExamples(): [page: string, lines: string[]][] {
  const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) => {
    const blocks = readFileSync(join(ROOT, page), 'utf8').match(/^ *```[^]*?^ *```/gm) ?? [];
    const lines = blocks
      .flatMap((block) => block.split('\n').map((line) => line.trim().replace(/^npx /, '')))
      .filter((line) => line.startsWith('beryl ') && !SYNOPSIS.test(line.replace(/"[^"]*"/g, '')));
    return lines.length > 0 ? [[page, lines]] : [];
  });
}

/** Outside quotes, PowerShell acts on most punctuation, and splits a word such as -a.b. */
const BARE_WORD = /^(--[a-z][\w=-]*|-[a-z]|-?[\d.]+|[\w./*][\w./*=:+-]*)$/i;
/** Inside them it expands $ and `. Windows PowerShell drops an empty word, and mangles a last \. */
const QUOTED_WORD = /^"([^"$`“”]*[^"$`“”\\])"$/;

/** The words that PowerShell would hand to a program. It throws on any that PowerShell might change. */
export function powerShellWords(line: string): string[] {
  return line.match(/("[^"]*"|\S)+/g)!.map((word) => {
    const text = BARE_WORD.test(word) ? word : QUOTED_WORD.exec(word)?.[1];
    if (text === undefined) throw new Error(`${word} is not safe in PowerShell. Use double quotes, and one line.`);
    return text;
  });
}
