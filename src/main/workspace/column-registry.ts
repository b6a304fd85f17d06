import type { ColumnInfo, DocumentChanges, MirrorCurve, MirrorDocument } from '@core/contract/state';
import { summarise, type Index, type IndexedCurve } from '@core/curve';
import { newId } from '@core/document/ids';
import { columnsOf, type WellDocument } from '@core/document/model';
import { cancellation } from '@core/errors';
import { checkpoint, type JobControl } from '@core/job';

/** Gives columns the ids by which the window asks for them. It keeps no column alive. */
export class ColumnRegistry {
  private readonly infos = new WeakMap<Float64Array, ColumnInfo>();
  private readonly columns = new Map<string, WeakRef<Float64Array>>();
  /** Channels that share an index share its mirror, so that it crosses to the window once. */
  private readonly indexes = new WeakMap<Index, Index<ColumnInfo>>();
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

  mirrorDocument(doc: WellDocument): MirrorDocument {
    return { ...doc, channels: doc.channels.map((channel) => this.mirrorCurve(channel)) };
  }

  /** What a window that mirrors `before` needs in order to mirror `after`. */
  mirrorChanges(before: WellDocument, after: WellDocument): DocumentChanges {
    const { channels, ...lists } = after;
    const changes = Object.fromEntries(
      Object.entries(lists).filter(([name, list]) => list !== before[name as keyof typeof lists]),
    );
    if (channels === before.channels) return changes;
    const unchanged = new Set(before.channels);
    const mirrored = channels.map((one) => (unchanged.has(one) ? one.id : this.mirrorCurve(one)));
    return { ...changes, channels: mirrored };
  }

  mirrorCurve<Real extends IndexedCurve>(curve: Real): Omit<Real, keyof IndexedCurve> & MirrorCurve {
    const index = this.indexes.get(curve.index) ?? { ...curve.index, values: this.infoOf(curve.index.values) };
    this.indexes.set(curve.index, index);
    return { ...curve, values: this.infoOf(curve.values), index };
  }

  /** Summarises many new columns a few at a time, so that mirroring them later takes no long task. */
  async prepare(curves: readonly IndexedCurve[], control: JobControl): Promise<void> {
    for (const column of columnsOf(curves)) {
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
