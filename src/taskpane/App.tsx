import {
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  mergeClasses,
  Tab,
  TabList,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type KeyboardEvent, useState, useSyncExternalStore } from "react";
import type { Wizard } from "../steps/form/wizard";
import type { Workbook } from "../workbook/workbook";
import { WizardFrame } from "./editor/WizardFrame";
import { FunctionReference } from "./reference/FunctionReference";
import { SelfTest } from "./selfTest/SelfTest";
import type { Reopened } from "./source/reopen";
import { WizardList } from "./start/WizardList";

const DARK_SCHEME = matchMedia("(prefers-color-scheme: dark)");

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });
const useStyles = makeStyles({
  page: { minHeight: "100vh" },
  dark: { colorScheme: "dark" },
  panel: { padding: "6px 10px 0" },
  // A wizard fills what the tabs leave.
  wizard: { boxSizing: "border-box", "@media (min-height: 520px)": { height: "calc(100vh - 32px)" } },
  unseen: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

function onSchemeChange(notify: () => void) {
  DARK_SCHEME.addEventListener("change", notify);
  return () => DARK_SCHEME.removeEventListener("change", notify);
}

function focusOtherTab({ key, target, currentTarget }: KeyboardEvent) {
  const tabs = Array.from(currentTarget.querySelectorAll<HTMLElement>("[role=tab]"));
  const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[key];
  if (step) tabs[(tabs.indexOf(target as HTMLElement) + step) % tabs.length].focus();
}

function isDarkColour(hex: string): boolean {
  return parseInt(hex.slice(-4, -2), 16) < 128;
}

interface Props {
  readonly workbook: Workbook;
  /** Office's own background, which outranks the system's colour scheme. High contrast is the browser's doing. */
  readonly hostBackground?: string;
}

export function App({ workbook, hostBackground }: Props) {
  usePageStyles();
  const styles = useStyles();
  const prefersDark = useSyncExternalStore(onSchemeChange, () => DARK_SCHEME.matches);
  const isDark = hostBackground ? isDarkColour(hostBackground) : prefersDark;
  const [tab, setTab] = useState("Wizards");
  const [{ open, last, reopened }, setWizard] = useState<{ open?: Wizard; last?: Wizard; reopened?: Reopened }>({});

  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      className={mergeClasses(styles.page, isDark && styles.dark)}
    >
      <main>
        <h1 className={styles.unseen}>Sheetsift</h1>
        {/* Fluent's own arrow-key handling adds hidden elements that take the focus, which axe rightly reports. */}
        <TabList
          size="small"
          data-tabster={undefined}
          onKeyDown={focusOtherTab}
          selectedValue={tab}
          onTabSelect={(_, { value }) => setTab(value as string)}
        >
          <Tab value="Wizards">Wizards</Tab>
          <Tab value="Functions">Functions</Tab>
          <Tab value="Self-test">Self-test</Tab>
        </TabList>
        <div
          role="tabpanel"
          aria-label="Wizards"
          className={mergeClasses(styles.panel, open && styles.wizard)}
          hidden={tab !== "Wizards"}
        >
          {open ? (
            <WizardFrame
              workbook={workbook}
              wizard={open}
              reopened={reopened}
              onBack={() => setWizard({ last: open })}
            />
          ) : (
            <WizardList
              workbook={workbook}
              last={last ?? null}
              onOpen={(wizard, recalled) => setWizard({ open: wizard, reopened: recalled })}
            />
          )}
        </div>
        {tab === "Functions" && (
          <div role="tabpanel" aria-label="Functions" className={styles.panel}>
            <FunctionReference workbook={workbook} />
          </div>
        )}
        <div role="tabpanel" aria-label="Self-test" className={styles.panel} hidden={tab !== "Self-test"}>
          <SelfTest workbook={workbook} />
        </div>
      </main>
    </FluentProvider>
  );
}
