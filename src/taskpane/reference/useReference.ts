/** Loads the functions' reference, which is a file of its own so that the pane starts without it. */
import { useEffect, useState } from "react";
import type { Reference } from "../../reference/model";

export type LoadedReference = Reference | "loading" | "failed";

export function useReference(): LoadedReference {
  const [reference, setReference] = useState<LoadedReference>("loading");
  useEffect(() => {
    fetch("reference.json")
      .then((response) => response.json() as Promise<Reference>)
      .then(setReference, () => setReference("failed"));
  }, []);
  return reference;
}
