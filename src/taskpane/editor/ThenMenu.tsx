/** The button that adds a step, and its menu of every kind. */

import { Button, makeStyles, Menu, MenuItem, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import type { StepKind } from "../../steps/form/wizard";
import { WIZARDS } from "../../steps/kinds";
import { MenuItems } from "../controls/MenuItems";
import { WizardIcon } from "../controls/WizardIcon";

const useStyles = makeStyles({ menu: { zIndex: 2 }, item: { minHeight: "26px", paddingBlock: "3px" } });

export function ThenMenu({ onChoose }: { onChoose: (kind: StepKind) => void }) {
  const styles = useStyles();
  return (
    <Menu inline positioning={{ position: "above", align: "end", strategy: "fixed", autoSize: "height" }}>
      <MenuTrigger disableButtonEnhancement>
        <Button size="small" icon={<Add16Regular />}>
          Then…
        </Button>
      </MenuTrigger>
      <MenuPopover className={styles.menu}>
        <MenuItems>
          {WIZARDS.map(({ kind, title }) => (
            <MenuItem
              key={kind}
              className={styles.item}
              icon={<WizardIcon kind={kind} />}
              onClick={() => onChoose(kind)}
            >
              {title}
            </MenuItem>
          ))}
        </MenuItems>
      </MenuPopover>
    </Menu>
  );
}
