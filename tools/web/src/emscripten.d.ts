// The loader that Emscripten writes beside checker.wasm.
declare module "checker" {
  export interface Module {
    HEAPU8: Uint8Array;
    _f2dot_room(bytes: number): number;
    _f2dot_answer(): number;
    onPart?: (text: number) => void;
  }
  type Instantiate = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => object;
  export default function load(options: { instantiateWasm: Instantiate }): Promise<Module>;
}
