// A Hebrew letter or point costs a bundle two bytes, or six as esbuild escapes it. So in the tables
// of words each is written as one of "@" to "z", and turned back once, as its module loads.
import { parseAst } from 'rolldown/parseAst';

const SHIFT = 'א'.charCodeAt(0) - '`'.charCodeAt(0);
const HEBREW = /[\u05b0-\u05ea]/g;
const SEPARATOR = '~';

export const DECODER = `export const inHebrew = (text) =>
  text.replace(/[@-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + ${SHIFT}));
export const listInHebrew = (text) => inHebrew(text).split('${SEPARATOR}');\n`;

/** @param {any} node */
const canBeShifted = (node) =>
  node?.type === 'Literal' && typeof node.value === 'string' && !/[@-z~]/.test(node.value);

/**
 * The Hebrew strings, and lists of them, that are values outside any function. Inside one, decoding
 * would be paid for at each call.
 *
 * @param {any} node
 * @returns {{ text: string, decoder: string, start: number, end: number }[]}
 */
function hebrewIn(node) {
  if (!node || typeof node !== 'object' || /Function|Class/.test(node.type)) return [];
  const isList = node.type === 'ArrayExpression';
  /** @type {any[]} */
  const strings = isList ? node.elements : [node];
  if (strings.every(canBeShifted)) {
    const text = strings.map(({ value }) => value).join(SEPARATOR);
    const decoder = isList ? 'listInHebrew' : 'inHebrew';
    return text.match(HEBREW) ? [{ text, decoder, start: node.start, end: node.end }] : [];
  }
  return Object.entries(node).flatMap(([role, child]) => (role === 'key' ? [] : hebrewIn(child)));
}

/**
 * @param {string} code a module
 * @param {string} path from it to a module that holds DECODER
 */
export function withHebrewAsAscii(code, path) {
  const found = hebrewIn(parseAst(code)).sort((a, b) => b.start - a.start);
  if (!found.length) return code;

  let rewritten = code;
  for (const { text, decoder, start, end } of found) {
    const ascii = text.replace(HEBREW, (sign) => String.fromCharCode(sign.charCodeAt(0) - SHIFT));
    const call = `/* @__PURE__ */ ${decoder}(${JSON.stringify(ascii)})`;
    rewritten = rewritten.slice(0, start) + call + rewritten.slice(end);
  }
  return `import { inHebrew, listInHebrew } from '${path}';\n${rewritten}`;
}
