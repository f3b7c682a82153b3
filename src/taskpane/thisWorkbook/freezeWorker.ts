import { freezeFile } from "../../sharing/freezeFile";
import { messageOf } from "../../workbook/problems";

addEventListener("message", ({ data }: MessageEvent<Uint8Array>) => {
  try {
    postMessage({ outcome: freezeFile(data) });
  } catch (error) {
    postMessage({ failure: messageOf(error) });
  }
});
