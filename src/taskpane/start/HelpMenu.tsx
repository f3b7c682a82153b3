/** The start page's Help menu. */
import {
  Button,
  makeStyles,
  Menu,
  MenuItem,
  MenuItemLink,
  MenuPopover,
  MenuTrigger,
  tokens,
} from "@fluentui/react-components";
import {
  Beaker20Regular,
  MathFormula20Regular,
  Open20Regular,
  QuestionCircle20Regular,
  TableSparkle20Regular,
} from "@fluentui/react-icons";
import { MenuItems } from "../controls/MenuItems";

export type HelpPage = "functions" | "selfTest";

const useStyles = makeStyles({ popover: { zIndex: 1, border: `1px solid ${tokens.colorNeutralStroke2}` } });

interface Props {
  readonly autoFocus: boolean;
  readonly onPage: (page: HelpPage) => void;
  readonly onSample: () => void;
}

export function HelpMenu({ autoFocus, onPage, onSample }: Props) {
  const styles = useStyles();
  return (
    // Inline, the menu stays inside the page's landmark.
    <Menu inline positioning="below-end">
      <MenuTrigger disableButtonEnhancement>
        <Button appearance="subtle" size="small" icon={<QuestionCircle20Regular />} autoFocus={autoFocus}>
          Help
        </Button>
      </MenuTrigger>
      <MenuPopover className={styles.popover}>
        <MenuItems>
          <MenuItem icon={<MathFormula20Regular />} onClick={() => onPage("functions")}>
            All functions
          </MenuItem>
          <MenuItem icon={<TableSparkle20Regular />} onClick={onSample}>
            Sample data
          </MenuItem>
          <MenuItem icon={<Beaker20Regular />} onClick={() => onPage("selfTest")}>
            Self-test
          </MenuItem>
          <MenuItemLink icon={<Open20Regular />} href="reference.html" target="_blank">
            Full reference
          </MenuItemLink>
        </MenuItems>
      </MenuPopover>
    </Menu>
  );
}
