/** The list of a menu's items, which the arrow keys move through. */

import { MenuList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactNode } from "react";

/** Fluent's own arrow-key handling adds hidden elements that take the focus, which screen readers cannot name. */
export function MenuItems({ children }: { children: ReactNode }) {
  return (
    <MenuList data-tabster={undefined} onKeyDown={focusOtherItem}>
      {children}
    </MenuList>
  );
}

function focusOtherItem(event: KeyboardEvent) {
  const items = Array.from(event.currentTarget.querySelectorAll<HTMLElement>("[role=menuitem]"));
  const at = items.indexOf(event.target as HTMLElement);
  const last = items.length - 1;
  const next = { ArrowDown: at === last ? 0 : at + 1, ArrowUp: at === 0 ? last : at - 1, Home: 0, End: last }[
    event.key
  ];
  if (next === undefined) return;
  event.preventDefault();
  items[next].focus();
}
