import type { Module } from "checker";
import type { Reply } from "./protocol";

/** One request to the compiled library. Memory may grow during a call, so each access takes a fresh view. */
export function call(module: Module, request: object, onPart?: (part: unknown) => void): Reply {
  const read = (start: number): unknown =>
    JSON.parse(new TextDecoder().decode(module.HEAPU8.subarray(start, module.HEAPU8.indexOf(0, start))));
  // JSON would spell a lone surrogate as an escape, which is no character.
  const wellFormed = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
  const bytes = new TextEncoder().encode(JSON.stringify(request, wellFormed));
  const room = module._f2dot_room(bytes.length);
  module.HEAPU8.set(bytes, room);
  module.onPart = (text): void => onPart?.(read(text));
  return read(module._f2dot_answer()) as Reply;
}
