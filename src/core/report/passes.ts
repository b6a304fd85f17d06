import { storedUnit, summarise } from '../curve';
import { rootOf } from '../document/frames';
import type { Container, WellDocument } from '../document/model';
import { containerName, findById, isImported, isPass, PASS_KIND_LABELS, passesOf } from '../document/queries';
import { viewsIn, type ChannelView } from '../document/views';
import { fileName } from '../file-name';
import { checkpoint, type JobControl } from '../job';
import { namesakeKey } from '../mnemonics';
import { systemUnit } from '../units/systems';
import { fromInternal, toInternal, type Unit } from '../units/units';
import { ZONE_TYPE_LABELS } from '../well/zones';
import type { Cell, Table } from './table';

function shown(internal: number, unit: Unit, decimals: number): number | null {
  return Number.isFinite(internal) ? Number(fromInternal(internal, unit).toFixed(decimals)) || 0 : null;
}

/** Every depth that some channels reach, in metres. A station has one. */
function depthsReached(channels: readonly ChannelView[]): number[] {
  return [...new Set(channels.map(({ index }) => index))].flatMap((index) => {
    const unit = storedUnit(index);
    if (index.quantity !== 'depth' || !unit) return index.stationDepth ?? [];
    const { min, max } = summarise(index.values);
    return Number.isNaN(min) ? [] : [toInternal(min, unit), toInternal(max, unit)];
  });
}

/** The median, which the ends of a pass do not move, and without its sign, which files do not agree on. */
function speedOf(channels: readonly ChannelView[], preferred: readonly string[]): number {
  const speeds = channels.filter((one) => one.quantity === 'cable-speed' && storedUnit(one));
  const keys = preferred.map(namesakeKey);
  const channel = speeds.find(({ mnemonic }) => keys.includes(namesakeKey(mnemonic))) ?? speeds[0];
  if (!channel) return NaN;
  const sizes = channel.values.filter(Number.isFinite).map(Math.abs).sort();
  return toInternal((sizes[(sizes.length - 1) >> 1]! + sizes[sizes.length >> 1]!) / 2, storedUnit(channel)!);
}

/** One number, or the least and the most where a stretch moves a pass unevenly. */
function shiftOf(doc: WellDocument, channels: readonly ChannelView[], unit: Unit): Cell {
  const roots = [...new Set(channels.map(({ frameId }) => rootOf(doc, frameId)))];
  const moves = roots.flatMap(({ shift, stretch }) => stretch?.map(({ from, to }) => to - from) ?? shift);
  const [least, most] = [Math.min(...moves), Math.max(...moves)].map((metres) => shown(metres, unit, 3));
  return least === most ? least! : `${least} to ${most}`;
}

/** `cables` are the cable speeds that a flow profile read, so that the two agree. */
export async function passTable(
  doc: WellDocument,
  surveyId: string,
  cables: readonly string[],
  control: JobControl,
): Promise<Table> {
  const [depth, speed] = [systemUnit('depth', doc.unitSystem), systemUnit('cable-speed', doc.unitSystem)];
  const rowOf = (pass: Container): Cell[] => {
    const all = viewsIn(doc, pass.id);
    const imported = all.filter(isImported);
    const channels = imported.length > 0 ? imported : all;
    const depths = depthsReached(channels);
    const files = new Set(channels.flatMap(({ importId }) => findById(doc.imports, importId)?.file ?? []));
    const isStation = pass.kind === 'station';
    return [
      containerName(pass),
      isPass(pass) ? PASS_KIND_LABELS[pass.kind] : null,
      shown(Math.min(...depths), depth, 2),
      isStation ? null : shown(Math.max(...depths), depth, 2),
      isStation ? null : shown(speedOf(channels, cables), speed, doc.unitSystem === 'si' ? 3 : 1),
      shiftOf(doc, channels, depth),
      [...files].map(fileName).join(', '),
    ];
  };

  const rows: Cell[][] = [];
  for (const pass of passesOf(doc, surveyId)) {
    await checkpoint(control);
    rows.push(rowOf(pass));
  }
  const [top, base, shift] = ['Top', 'Base', 'Shift'].map((name) => `${name} (${depth.symbol})`);
  return { title: 'Passes', columns: ['Pass', 'Kind', top!, base!, `Speed (${speed.symbol})`, shift!, 'File'], rows };
}

export function wellZoneTable({ zones, unitSystem }: WellDocument): Table {
  const unit = systemUnit('depth', unitSystem);
  return {
    title: 'Zones of the well',
    columns: ['Name', 'Type', `Top (${unit.symbol})`, `Base (${unit.symbol})`],
    rows: zones.map(({ name, type, top, base }) => [
      name,
      ZONE_TYPE_LABELS[type],
      shown(top, unit, 2),
      type === 'marker' ? null : shown(base, unit, 2),
    ]),
  };
}
