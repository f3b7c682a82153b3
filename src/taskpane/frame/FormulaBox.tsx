import { Button, mergeClasses } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { useLayout } from "../layout";

export function FormulaBox({ formula }: { formula: string }) {
  const layout = useLayout();
  const code = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState("");

  async function copy() {
    try {
      await navigator.clipboard.writeText(formula);
      setCopied(formula);
    } catch {
      // Excel on the web may deny its panes the clipboard; the older way still works there, or leaves it selected.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      if (document.execCommand("copy")) setCopied(formula);
    }
  }
  return (
    <div className={layout.row} role="group" aria-label="Formula">
      <code ref={code} className={mergeClasses(layout.code, layout.grow)}>
        {formula}
      </code>
      <Button size="small" onClick={() => void copy()}>
        {copied === formula ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
