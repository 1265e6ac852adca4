/** Slugs of the lessons read to their end, between spaces. Apart from the rest, as lessons load nothing else of it. */
export const READ_KEY = 'twice-a-year:lessons-read';
