/** @typedef {never} TextReason */
export {};
