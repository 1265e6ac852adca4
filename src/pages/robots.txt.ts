import type { APIRoute } from 'astro';
import { sitePath } from '../islands/runtime/site-path';

export const GET: APIRoute = ({ site }) =>
  new Response(`User-agent: *\nAllow: /\nSitemap: ${new URL(sitePath('/sitemap-index.xml'), site)}\n`);
