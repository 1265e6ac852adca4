import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import exampleSource from '../islands/inline/example.ts?raw';
import headSource from '../islands/inline/head.ts?raw';
import { BUILD_TARGETS } from './plugins/oldest-browsers';

/** It takes the text and not the path, so that the development server sees an edit. */
function shrunk(source: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, loader: 'ts', resolveDir: resolve('src/islands/inline') },
    bundle: true,
    minify: true,
    format: 'iife',
    target: BUILD_TARGETS,
    // The project's own settings would add "use strict" to each.
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles.map((file) => file.text.trim()).join('');
}

// These must run before the first paint, so they are inline, and the security policy lists their hashes.
export const HEAD_SCRIPT = shrunk(headSource);
export const EXAMPLE_SCRIPT = shrunk(exampleSource);

const hash = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** The policy of a page, or of the embed that carries the given script. */
export const contentSecurityPolicy = (embedScript?: string): string =>
  [
    "default-src 'self'",
    // Pagefind searches with WebAssembly.
    `script-src 'self' 'wasm-unsafe-eval' ${hash(HEAD_SCRIPT)} ${hash(EXAMPLE_SCRIPT)}${embedScript ? ` ${hash(embedScript)}` : ''}`,
    // KaTeX places every glyph with a style attribute.
    "style-src 'self' 'unsafe-inline'",
    // In a sandboxed frame WebKit's 'self' matches nothing, and the build cannot know the site's origin.
    ...(embedScript ? ['font-src *'] : []),
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
