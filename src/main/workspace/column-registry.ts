import type { ColumnInfo, DocumentChanges, MirrorCurve } from '@core/contract/state';
import { summarise, type IndexedCurve } from '@core/curve';
import { mapChannel, mapColumns, mapFrame, mapStep } from '@core/document/columns';
import { newId } from '@core/document/ids';
import type { WellDocument } from '@core/document/model';
import { cancellation } from '@core/errors';
import { checkpoint, type JobControl } from '@core/job';

/** Gives columns the ids by which the window asks for them. It keeps no column alive. */
export class ColumnRegistry {
  private readonly infos = new WeakMap<Float64Array, ColumnInfo>();
  private readonly columns = new Map<string, WeakRef<Float64Array>>();
  private readonly cleaner = new FinalizationRegistry<string>((id) => this.columns.delete(id));

  private readonly infoOf = (column: Float64Array): ColumnInfo => {
    let info = this.infos.get(column);
    if (!info) {
      info = { id: newId(), ...summarise(column) };
      this.infos.set(column, info);
      this.columns.set(info.id, new WeakRef(column));
      this.cleaner.register(column, info.id);
    }
    return info;
  };

  mirrorDocument(doc: WellDocument): WellDocument<ColumnInfo> {
    return mapColumns(doc, this.infoOf);
  }

  /** What a window that mirrors `before` needs in order to mirror `after`. */
  mirrorChanges(before: WellDocument, after: WellDocument): DocumentChanges {
    const unchanged = new Set<object>([...before.channels, ...before.frames]);
    const mirrored: Partial<Record<keyof WellDocument, () => unknown>> = {
      channels: () => after.channels.map((one) => (unchanged.has(one) ? one.id : mapChannel(one, this.infoOf))),
      frames: () => after.frames.map((one) => (unchanged.has(one) ? one.id : mapFrame(one, this.infoOf))),
      steps: () => after.steps.map((one) => mapStep(one, this.infoOf)),
    };
    const changed = (Object.keys(after) as (keyof WellDocument)[]).filter((name) => after[name] !== before[name]);
    return Object.fromEntries(changed.map((name) => [name, mirrored[name]?.() ?? after[name]]));
  }

  mirrorCurve(curve: IndexedCurve): MirrorCurve {
    return {
      ...curve,
      values: this.infoOf(curve.values),
      index: { ...curve.index, values: this.infoOf(curve.index.values) },
    };
  }

  /** Summarises many new columns a few at a time, so that mirroring them later takes no long task. */
  async prepare(columns: Iterable<Float64Array>, control: JobControl): Promise<void> {
    for (const column of columns) {
      this.infoOf(column);
      await checkpoint(control);
    }
  }

  /** Only a window that is behind can ask for a column that is gone, and it no longer needs the answer. */
  get(id: string): Float64Array {
    const column = this.columns.get(id)?.deref();
    if (!column) throw cancellation();
    return column;
  }
}
