import { createHash } from 'node:crypto';

// The only inline scripts. They must run before the first paint, and the security policy lists their hashes.

/** Applies the saved theme, and tells the styles that scripts are on and whether the page opens at its top. */
export const THEME_SCRIPT =
  "{const d=document.documentElement.dataset;d.js='';if(!location.hash&&performance.getEntriesByType('navigation')[0]?.type=='navigate')d.fromTop='';try{const t=localStorage.getItem('twice-a-year:theme');if(t)d.theme=t}catch{}}";

/** Hides an example's default figures when the link carries others, until the example has applied them. */
export const LINKED_SCRIPT =
  "{const e=document.currentScript.parentElement,d=e.dataset,q=new URLSearchParams(location.search);if(d.inputs.split(' ').some(n=>q.has(d.linkPrefix+n)))d.linked=''}";

const hash = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** The policy of a page, or of the embed that carries the given script. */
export const contentSecurityPolicy = (embedScript?: string): string =>
  [
    "default-src 'self'",
    // Pagefind searches with WebAssembly.
    `script-src 'self' 'wasm-unsafe-eval' ${hash(THEME_SCRIPT)} ${hash(LINKED_SCRIPT)}${embedScript ? ` ${hash(embedScript)}` : ''}`,
    // KaTeX places every glyph with a style attribute.
    "style-src 'self' 'unsafe-inline'",
    // In a sandboxed frame WebKit's 'self' matches nothing, and the build cannot know the site's origin.
    ...(embedScript ? ['font-src *'] : []),
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
