/** How long a page's scripts have to bring it to life, in milliseconds. */
export const PATIENCE = 7000;
