// Picks elements and attributes out of the regular XML that spreadsheets write.

/**
 * Matches an element, in any namespace, giving its attributes and its content.
 *
 * @param {string} name
 */
export const elements = (name) =>
  new RegExp(`<(?:\\w+:)?${name}(\\s[^<>]*?)?(?:/>|>([^]*?)</(?:\\w+:)?${name}>)`, 'g');

/**
 * Gives a function that finds this attribute's value among an element's attributes.
 *
 * @param {string} name
 */
export function attribute(name) {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`);
  return (attributes = '') => pattern.exec(attributes)?.[2];
}
