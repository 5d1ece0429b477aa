// A Hebrew or Cyrillic letter costs a bundle two bytes, or six as esbuild escapes it. So in the tables
// of words each is written as one of "@" to "z", and turned back once, as its module loads.
import { parseAst } from 'rolldown/parseAst';

/** Each script's signs, and how far they lie from their stand-ins. */
const SCRIPTS = [
  { name: 'Hebrew', signs: /[\u05b0-\u05ea]/g, shift: 0x570 },
  { name: 'Cyrillic', signs: /[а-я]/g, shift: 0x3d5 },
];
const SEPARATOR = '~';

export const DECODER = `const shifted = (text, shift) =>
  text.replace(/[@-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + shift));
${SCRIPTS.map(
  ({ name, shift }) => `export const in${name} = (text) => shifted(text, ${shift});
export const listIn${name} = (text) => in${name}(text).split('${SEPARATOR}');\n`,
).join('')}`;

/** @param {any} node */
const canBeShifted = (node) =>
  node?.type === 'Literal' && typeof node.value === 'string' && !/[@-z~]/.test(node.value);

/**
 * The strings in those scripts, and lists of them, that are values outside any function. Inside one, decoding
 * would be paid for at each call.
 *
 * @param {any} node
 * @returns {{ call: string, start: number, end: number }[]}
 */
function foundIn(node) {
  if (!node || typeof node !== 'object' || /Function|Class/.test(node.type)) return [];
  const isList = node.type === 'ArrayExpression';
  /** @type {any[]} */
  const strings = isList ? node.elements : [node];
  if (strings.every(canBeShifted)) {
    const text = strings.map(({ value }) => value).join(SEPARATOR);
    const script = SCRIPTS.find(({ signs }) => text.match(signs));
    if (!script) return [];
    const ascii = text.replace(script.signs, (sign) =>
      String.fromCharCode(sign.charCodeAt(0) - script.shift),
    );
    const call = `${isList ? 'listIn' : 'in'}${script.name}(${JSON.stringify(ascii)})`;
    return [{ call, start: node.start, end: node.end }];
  }
  return Object.entries(node).flatMap(([role, child]) => (role === 'key' ? [] : foundIn(child)));
}

/**
 * @param {string} code a module
 * @param {string} path from it to a module that holds DECODER
 */
export function withLettersAsAscii(code, path) {
  const found = foundIn(parseAst(code)).sort((a, b) => b.start - a.start);
  if (!found.length) return code;

  let rewritten = code;
  for (const { call, start, end } of found) {
    rewritten = `${rewritten.slice(0, start)}/* @__PURE__ */ scripts.${call}${rewritten.slice(end)}`;
  }
  return `import * as scripts from '${path}';\n${rewritten}`;
}
