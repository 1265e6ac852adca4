import type { APIRoute } from 'astro';
import { sitePath } from '../islands/runtime/site-path';

export const GET: APIRoute = () =>
  Response.json({
    name: 'Twice a Year',
    short_name: 'Twice a Year',
    description: 'A live textbook on compound interest.',
    lang: 'en-US',
    start_url: sitePath('/'),
    scope: sitePath('/'),
    display: 'standalone',
    background_color: '#faf7f0',
    theme_color: '#faf7f0',
    icons: [192, 512].map((size) => ({
      src: sitePath(`/icon-${size}.png`),
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  });
