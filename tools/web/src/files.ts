// Programs to and from the user's own disk.
import { strToU8, zipSync } from "fflate";
import { make } from "./dom";

export function download(name: string, data: BlobPart): void {
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadArchive(name: string, files: [name: string, text: string][]): void {
  download(name, new Uint8Array(zipSync(Object.fromEntries(files.map(([file, text]) => [file, strToU8(text)])))));
}

/** It reads the encodings that the executables do. A program starts with ASCII, which shows UTF-16 that has no mark. */
export async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new Error(`${file.name} is not text in UTF-8 or UTF-16.`);
  }
}
