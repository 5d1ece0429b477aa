/** @typedef {never} SunReason */
export {};
