import type { JobControl } from '@core/job';
import type { Diagnostic } from '@core/log';
import { formatCount } from '@core/numbers';
import { warning } from '../diagnostics';
import { LIMITS } from '../limits';
import { formatFor, oneLine, rowChunks } from '../output/rows';
import { renameColumns, tagsOf, type OutputTable } from '../output/table';
import { withTags } from '../tags';
import { fieldsOf } from './header';

const ROW_STYLE = { separator: ',', absent: 'null', start: '      [', end: '],\n', lastEnd: ']\n' };

/** One log of the JSON Well Log Format. The rows are written as they go, since a string could not hold a long log. */
export async function* jsonChunks(
  table: OutputTable,
  report: (diagnostic: Diagnostic) => void,
  control: JobControl,
): AsyncGenerator<Uint8Array | string> {
  const columns = renameColumns(table.columns, oneLine, report);
  const { values } = columns[0]!;
  const header = {
    ...fieldsOf(table.header, table.notes),
    startIndex: values[0] ?? null,
    endIndex: values.at(-1) ?? null,
    step: table.step.size || null,
  };
  const curves = columns.map((column, position) => ({
    name: column.mnemonic,
    description: withTags(column.description, tagsOf(column, position === 0)) || null,
    unit: column.unit || null,
    valueType: 'float',
    dimensions: 1,
  }));
  const whole = JSON.stringify([{ header, curves, data: [] }], null, 2);
  const dataAt = whole.lastIndexOf('[]') + 1;
  yield `${whole.slice(0, dataAt)}\n`;
  let bytes = Buffer.byteLength(whole);
  const formats = columns.map((column) => ({ ...formatFor(column.values), width: 0 }));
  for await (const chunk of rowChunks(formats, ROW_STYLE, control)) {
    bytes += chunk.length;
    yield chunk;
  }
  yield `    ${whole.slice(dataAt)}\n`;
  if (bytes > LIMITS.jsonBytes) {
    const problem = `The file has more than the ${formatCount(LIMITS.jsonBytes)} bytes of JSON that Beryl reads.`;
    report(warning(problem, 'To read it here again, export it as LAS.'));
  }
}
