import type { Plugin } from 'vite';

/** Safari 15.4, and the first Chrome and Firefox that have `:has()`. */
export const BUILD_TARGETS = ['safari15.4', 'ios15.4', 'chrome105', 'firefox121'];

/** Lowers scripts and styles for those browsers. It is a plugin because Astro overrides a `target` in the config. */
export const oldestBrowsers: Plugin = {
  name: 'oldest-browsers',
  configEnvironment: (name) => ({
    build: { cssTarget: BUILD_TARGETS, ...(name === 'client' && { target: BUILD_TARGETS }) },
  }),
};
