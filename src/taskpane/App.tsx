/** The pane: its theme, and which of its screens is shown. */
import {
  FluentProvider,
  makeStaticStyles,
  makeStyles,
  mergeClasses,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { useEffect, useRef, useState, useSyncExternalStore } from "react";
import type { Wizard } from "../steps/form/wizard";
import { wizardOf } from "../steps/kinds";
import type { Workbook } from "../workbook/workbook";
import { ByExample } from "./byExample/ByExample";
import { BY_EXAMPLE } from "./byExample/entry";
import type { CommandInbox } from "./commands/commandInbox";
import type { Command } from "./commands/commands";
import { Page } from "./controls/Page";
import { Question } from "./controls/Question";
import type { Session, Suggested } from "./editor/session";
import { WizardFrame } from "./editor/WizardFrame";
import { FunctionReference } from "./reference/FunctionReference";
import { SelfTest } from "./selfTest/SelfTest";
import type { Reopened } from "./source/reopen";
import type { HelpPage } from "./start/HelpMenu";
import type { StartJob } from "./start/jobs";
import { StartPage } from "./start/StartPage";
import { useWelcome } from "./start/useWelcome";
import { ThisWorkbook } from "./thisWorkbook/ThisWorkbook";

type Screen =
  | { readonly name: "start"; readonly cameFrom?: StartJob | "help" | "workbook"; readonly editsSelection?: boolean }
  | {
      readonly name: "wizard";
      readonly wizard: Wizard;
      readonly reopened?: Reopened;
      readonly suggested?: Suggested;
      readonly heldBack?: Command;
    }
  | { readonly name: HelpPage | "workbook" | "byExample" };

const DARK_SCHEME = matchMedia("(prefers-color-scheme: dark)");

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });
const useStyles = makeStyles({
  page: { minHeight: "100vh" },
  dark: { colorScheme: "dark" },
  screen: { boxSizing: "border-box", padding: "8px" },
  wizard: { "@media (min-height: 520px)": { height: "100vh" } },
  question: { marginBottom: "8px", padding: "8px", backgroundColor: tokens.colorNeutralBackground3 },
  unseen: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

function onSchemeChange(notify: () => void) {
  DARK_SCHEME.addEventListener("change", notify);
  return () => DARK_SCHEME.removeEventListener("change", notify);
}

function isDarkColour(hex: string): boolean {
  return parseInt(hex.slice(-4, -2), 16) < 128;
}

function screenFor(command: Command): Screen {
  if (command === "workbook" || command === "byExample") return { name: command };
  if (command === "editResult") return { name: "start", editsSelection: true };
  return { name: "wizard", wizard: wizardOf(command) };
}

interface Props {
  readonly workbook: Workbook;
  /** Office's own background, which outranks the system's colour scheme. High contrast is the browser's doing. */
  readonly hostBackground?: string;
  /** From Excel's menus. */
  readonly commands?: CommandInbox;
}

export function App({ workbook, hostBackground, commands }: Props) {
  usePageStyles();
  const styles = useStyles();
  const prefersDark = useSyncExternalStore(onSchemeChange, () => DARK_SCHEME.matches);
  const isDark = hostBackground ? isDarkColour(hostBackground) : prefersDark;
  const welcome = useWelcome();
  const [screen, setScreen] = useState<Screen>({ name: "start" });
  const leaveHelp = () => setScreen({ name: "start", cameFrom: "help" });
  const session = useRef<Session>(null);
  // The screen's key, so that a command starts afresh even the screen that is already shown.
  const [commandCount, setCommandCount] = useState(0);

  function obey(command: Command) {
    setScreen(screenFor(command));
    setCommandCount((count) => count + 1);
  }

  function holdBack(heldBack: Command | undefined) {
    setScreen((shown) => (shown.name === "wizard" ? { ...shown, heldBack } : shown));
  }

  useEffect(
    () => commands?.listen((command) => (session.current?.hasUnsavedWork ? holdBack(command) : obey(command))),
    [commands],
  );
  const heldBack = screen.name === "wizard" ? screen.heldBack : undefined;
  const editsSuggestion = screen.name === "wizard" && screen.suggested !== undefined;

  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      className={mergeClasses(styles.page, isDark && styles.dark)}
    >
      <main key={commandCount} className={mergeClasses(styles.screen, screen.name === "wizard" && styles.wizard)}>
        <h1 className={styles.unseen}>Sheetsift</h1>
        {heldBack && (
          <div className={styles.question}>
            <Question<"discard">
              question="The steps below have not been inserted. Discard them?"
              answers={{ cancel: "Keep them", discard: "Discard and go on" }}
              answer={(answer) => (answer === "discard" ? obey(heldBack) : holdBack(undefined))}
            />
          </div>
        )}
        {screen.name === "start" && (
          <StartPage
            workbook={workbook}
            welcome={welcome}
            cameFrom={screen.cameFrom}
            editsSelection={screen.editsSelection}
            onOpen={(job, reopened) =>
              setScreen(job.kind === "byExample" ? { name: "byExample" } : { name: "wizard", wizard: job, reopened })
            }
            onPage={(name) => setScreen({ name })}
          />
        )}
        {(screen.name === "byExample" || editsSuggestion) && (
          <ByExample
            workbook={workbook}
            isHidden={editsSuggestion}
            onChoose={(suggested) =>
              setScreen({ name: "wizard", wizard: wizardOf(suggested.steps[0].kind), suggested })
            }
            onBack={() => setScreen({ name: "start", cameFrom: BY_EXAMPLE })}
          />
        )}
        {screen.name === "wizard" && (
          <WizardFrame
            sessionRef={session}
            workbook={workbook}
            wizard={screen.wizard}
            reopened={screen.reopened}
            suggested={screen.suggested}
            onBack={() =>
              setScreen(editsSuggestion ? { name: "byExample" } : { name: "start", cameFrom: screen.wizard })
            }
          />
        )}
        {screen.name === "workbook" && (
          <Page title="This workbook" onBack={() => setScreen({ name: "start", cameFrom: "workbook" })}>
            <ThisWorkbook
              workbook={workbook}
              onEdit={(reopened) => setScreen({ name: "wizard", wizard: wizardOf(reopened.steps[0].kind), reopened })}
            />
          </Page>
        )}
        {screen.name === "functions" && (
          <Page title="All functions" onBack={leaveHelp}>
            <FunctionReference workbook={workbook} />
          </Page>
        )}
        {screen.name === "selfTest" && (
          <Page title="Self-test" onBack={leaveHelp}>
            <SelfTest workbook={workbook} />
          </Page>
        )}
      </main>
    </FluentProvider>
  );
}
