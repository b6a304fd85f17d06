import { idsOf, type Branch, type RowNode } from './branches';

export interface Row extends Pick<Branch, 'node' | 'label' | 'startsRest'> {
  readonly parentId: string | null;
  readonly level: number;
  /** From 1, among `siblings`. */
  readonly position: number;
  readonly siblings: number;
  /** Undefined for a row with no children. */
  readonly isExpanded: boolean | undefined;
}

/** The tree's visible rows, top to bottom. */
export function rowsOf(tree: readonly Branch[], expanded: Readonly<Record<string, boolean>>): Row[] {
  const rows: Row[] = [];
  const add = (branches: readonly Branch[], parentId: string | null, level: number): void => {
    for (const [index, { node, label, children, startsClosed, startsRest }] of branches.entries()) {
      const isExpanded = children.length === 0 ? undefined : (expanded[node.id] ?? !startsClosed);
      const place = { parentId, level, position: index + 1, siblings: branches.length };
      rows.push({ node, label, startsRest, isExpanded, ...place });
      if (isExpanded) add(children, node.id, level + 1);
    }
  };
  add(tree, null, 1);
  return rows;
}

export function isNodeSelected(node: RowNode, selected: ReadonlySet<string>): boolean {
  return idsOf(node).every((id) => selected.has(id));
}
