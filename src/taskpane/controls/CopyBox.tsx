import { Button, mergeClasses } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { useLayout } from "./layout";

export function CopyBox({ label, text }: { label: string; text: string }) {
  const layout = useLayout();
  const code = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState("");

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // Excel on the web may deny its panes the clipboard; the older way still works there, or leaves it selected.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      if (document.execCommand("copy")) setCopied(text);
    }
  }
  return (
    <div className={layout.row} role="group" aria-label={label}>
      <code ref={code} className={mergeClasses(layout.code, layout.grow)}>
        {text}
      </code>
      <Button size="small" onClick={() => void copy()}>
        {copied === text ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}
