import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { SearchList, type SearchItem } from './SearchList';
import styles from './SearchList.module.css';

interface Props extends Omit<ComponentProps<'button'>, 'className' | 'children'> {
  readonly label: string;
  /** Called when the list opens, since it may be long. */
  readonly items: () => readonly SearchItem[];
  readonly extraItem?: (query: string) => SearchItem;
  /** What is chosen now. */
  readonly children: ReactNode;
}

/** A drop-down list with a search box. */
export function Picker({ label, items, extraItem, children, ...props }: Props): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Popover.Root open={isOpen} onOpenChange={setIsOpen} modal>
      <Popover.Trigger role="combobox" aria-label={label} className={`control ${styles.trigger}`} {...props}>
        <span className="row grow">{children}</span>
        <ChevronDown aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          align="start"
          sideOffset={2}
          collisionPadding={8}
          className={`popup ${styles.popover}`}
        >
          {isOpen && (
            <SearchList label="Search" items={items()} extraItem={extraItem} onPicked={() => setIsOpen(false)} />
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
