/** Turns a text file's bytes into text. */

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Nothing in the file says which encoding it has, and it is not UTF-8. */
  readonly isGuessed: boolean;
}

const SNIFFED_BYTES = 2000;

/** As the user chose, by its byte-order mark, as UTF-8 if it is that, as its markup declares, and else in `codePage`. */
export function decode(bytes: Uint8Array, codePage: string, chosen?: string): Decoded {
  const marked = markedEncodingOf(bytes);
  let encoding = chosen ?? marked ?? "utf-8";
  let text: string;
  let isGuessed = false;
  try {
    text = decodeAs(encoding, bytes, true);
  } catch {
    if (chosen) throw new Error(`It is not ${chosen.toUpperCase()} text. Choose another encoding.`);
    if (marked) throw new Error(`It is marked as ${marked.toUpperCase()} text but is damaged. Export it again.`);
    const declared = declaredEncodingOf(bytes);
    if (!declared) checkIsNotMostlyUtf8(bytes);
    encoding = declared ?? codePage;
    text = decodeAs(encoding, bytes, false);
    isGuessed = !declared;
  }
  // Old systems end a file with Ctrl+Z, or pad it with zeros.
  const content = text.endsWith("\x1a") || text.endsWith("\0") ? text.slice(0, text.search(/[\0\x1a]/)) : text;
  if (/[\0-\x08\x0e-\x19]/.test(content) || /[^\0\x1a]/.test(text.slice(content.length)) || text.startsWith("%PDF")) {
    throw new Error(
      "It is not a workbook, and it has control characters that text does not have. Save it as .xlsx or as CSV UTF-8.",
    );
  }
  return { text: content.replace(/^\ufeff+/, ""), encoding, isGuessed };
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  // Without stream, Node 20 reads the euro sign wrongly.
  return new TextDecoder(encoding, { fatal }).decode(bytes, { stream: encoding === "windows-1252" });
}

/** The code page that HTML or XML names. It is asked only of a file that has proved not to be Unicode. */
function declaredEncodingOf(bytes: Uint8Array): string | null {
  const start = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES));
  const label = /<(?:\?xml|meta)[^>]*?(?:encoding|charset)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
  if (!label || !start.trimStart().startsWith("<")) return null;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf") ? null : encoding;
  } catch {
    return null;
  }
}

/** Read in a code page, a UTF-8 file with a stray byte would have every accented letter wrong. */
function checkIsNotMostlyUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const unreadable = text.match(/\ufffd/g)?.length ?? 0;
  const readable = text.match(/[\x80-\ufffc]/g)?.length ?? 0;
  if (readable <= unreadable) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw new Error(`It is UTF-8, but line ${line} has a character that is not. Correct it, or export the data again.`);
}

function markedEncodingOf(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // UTF-16 without a mark shows in the zero half of each plain letter.
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.min(even, odd) > 0 || Math.max(even, odd) < start.length / 4 || start.length < 2) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}
