import { pickPaths } from '../platform/paths';

/** Asks where to export `subject`, such as "the plot". The name that it offers may come from any text. */
export async function pickSavePath(subject: string, name: string, extension: string): Promise<string | undefined> {
  const stem = name
    .replace(/[\s\\/:*?"<>|\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 100);
  const format = extension.toUpperCase();
  const [path] = await pickPaths({
    mode: 'save',
    title: `Export ${subject} as ${format}`,
    filters: [{ name: format, extensions: [extension] }],
    defaultPath: `${stem}.${extension}`,
  });
  return path;
}
