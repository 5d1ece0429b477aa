/**
 * The last argument of the date classes' constructors, which skip all checks for speed. Only the
 * package holds it, so users cannot make a date that does not exist.
 */
export const CHECKED = {};
