/**
 * Starts one built module. It is synchronous, so that nobody has to await the package.
 *
 * @param {string} base64
 * @returns {any} the module's exports
 */
export function load(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
}
