/** Whether to welcome the user, which is remembered in the browser's storage where the host allows that. */
import { useState } from "react";

const KEY = "sheetsift.welcomed";

export interface Welcome {
  readonly isDue: boolean;
  readonly end: () => void;
}

export function useWelcome(): Welcome {
  const [isDue, setDue] = useState(isFirstVisit);
  function end() {
    setDue(false);
    try {
      localStorage.setItem(KEY, "yes");
    } catch {
      // Without storage the welcome only comes back on the next visit.
    }
  }
  return { isDue, end };
}

function isFirstVisit(): boolean {
  try {
    return localStorage.getItem(KEY) === null;
  } catch {
    return true;
  }
}
