/**
 * The reasons for refusing a span of days or a calendar file. docs/events.md gives their details.
 *
 * @typedef {'backwards' | 'over-100-years' | 'repeated-uid'} SunReason
 */
export {};
