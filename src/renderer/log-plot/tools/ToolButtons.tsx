import { FoldVertical, MoveVertical, Search, SquareDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Axis } from '@core/plot/axis';
import { IconButton } from '../../ui/Button';
import { chooseTool, useTool } from './tool-state';
import styles from './tools.module.css';

const TOOLS = [
  { tool: 'zoom', label: 'Drag to zoom', icon: Search },
  { tool: 'range', label: 'Drag over a range, to hide it or make a zone', icon: SquareDashed },
  { tool: 'move', label: 'Drag a pass onto depth', icon: MoveVertical },
  { tool: 'stretch', label: 'Stretch a pass with tie points', icon: FoldVertical },
] as const;

export function ToolButtons({ axis }: { readonly axis: Axis }): ReactElement {
  const inUse = useTool((state) => state.tool);
  return (
    <div role="group" aria-label="Tools" className={styles.buttons}>
      {TOOLS.slice(0, axis === 'depth' ? undefined : 2).map(({ tool, label, icon }) => (
        <IconButton
          key={tool}
          label={label}
          icon={icon}
          aria-pressed={tool === inUse}
          onClick={() => chooseTool(tool)}
        />
      ))}
    </div>
  );
}
