// Compiles a WebAssembly module that is embedded as text. It works in a browser too.

export function compileBase64(text: string): WebAssembly.Module {
  // Node 20 has only the slower way.
  const bytes = Uint8Array.fromBase64?.(text) ??
    Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
  return new WebAssembly.Module(bytes);
}
