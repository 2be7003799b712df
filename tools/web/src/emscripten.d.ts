// The loader that Emscripten writes beside checker.wasm.
declare module "checker" {
  export interface Module {
    HEAPU8: Uint8Array;
    _f2dot_room(bytes: number): number;
    _f2dot_answer(): number;
  }
  export default function load(options: { wasmBinary: ArrayBuffer | Uint8Array }): Promise<Module>;
}
