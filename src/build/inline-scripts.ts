import { createHash } from 'node:crypto';

// The only inline scripts. They must run before the first paint, and the security policy lists their hashes.

/** Applies the saved theme, and tells the styles that scripts are on and whether the page opens at its top. */
export const THEME_SCRIPT =
  "{const d=document.documentElement.dataset;d.js='';if(!location.hash&&performance.getEntriesByType('navigation')[0]?.type=='navigate')d.fromTop='';try{const t=localStorage.getItem('twice-a-year:theme');if(t)d.theme=t}catch{}}";

/** Holds a lesson back while its link carries numbers, and keeps what is typed before the scripts come for a reload. */
export const EARLY_SCRIPT =
  "{const d=document.documentElement.dataset;if(/[?&][\\w-]+\\.[\\w-]+=/.test(location.search))d.heldBack=d.untrue='';addEventListener('input',({target:t})=>{const f=t.dataset.for,r=t.closest('[data-example]');if(t.closest('.field')&&!t.closest('[data-part][data-live]')){d.untrue='';const u=new URL(location.href);u.searchParams.set((f?f+'.':r.dataset.linkPrefix)+t.name,t.value);try{history.replaceState(history.state,'',u)}catch{}}})}";

/**
 * In each example's root. It hides the default figures when the link carries others, opens the fold around them, and
 * marks the example as failed if its script is refused or has not started it within seven seconds.
 */
export const EXAMPLE_SCRIPT =
  "{const e=document.currentScript.parentElement,d=e.dataset,h=document.documentElement.dataset,q=new URLSearchParams(location.search),f=()=>{if(!e.querySelector('[data-live]'))d.failed=h.unloaded=''};if(d.inputs.split(' ').some(n=>q.has(d.linkPrefix+n))){d.linked=h.untrue='';e.closest('details')?.setAttribute('open','')}setTimeout(f,7e3);addEventListener('error',v=>v.target.src?.includes('ExampleScript')&&f(),true)}";

const hash = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** The policy of a page, or of the embed that carries the given script. */
export const contentSecurityPolicy = (embedScript?: string): string =>
  [
    "default-src 'self'",
    // Pagefind searches with WebAssembly.
    `script-src 'self' 'wasm-unsafe-eval' ${hash(THEME_SCRIPT)} ${hash(EARLY_SCRIPT)} ${hash(EXAMPLE_SCRIPT)}${embedScript ? ` ${hash(embedScript)}` : ''}`,
    // KaTeX places every glyph with a style attribute.
    "style-src 'self' 'unsafe-inline'",
    // In a sandboxed frame WebKit's 'self' matches nothing, and the build cannot know the site's origin.
    ...(embedScript ? ['font-src *'] : []),
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
