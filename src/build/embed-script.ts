import { resolve } from 'node:path';
import { build } from 'esbuild';
import { fileOf } from '../catalog/all-examples';
import { BUILD_TARGETS } from './plugins/oldest-browsers';

/**
 * One example and the views that its story names as a single script, for its page to carry inline.
 * A sandboxed frame has no origin, so it could load
 * modules only from a host that sends CORS headers, and in WebKit the policy's 'self' allows it no file at all.
 */
export async function embedScript(id: string, story: string): Promise<string> {
  const views = ['EmbedOrigin', ...[...story.matchAll(/<View name="(\w+)"/g)].map(([, name]) => name)];
  const { outputFiles } = await build({
    stdin: {
      contents: `import definition from '../${fileOf(id, 'definition')}';
        import { startEmbed } from './islands/runtime/start-embed';
        ${views.map((name) => `import ${name} from './islands/views/${name}';`).join('')}
        startEmbed(definition, { ${views.join()} });`,
      resolveDir: resolve('src'),
    },
    bundle: true,
    minify: true,
    format: 'iife',
    target: BUILD_TARGETS,
    write: false,
    // The page has the styles already, and leaves a currency's sign to the device's fonts.
    loader: { '.css': 'empty', '.woff2': 'empty' },
    define: {
      'import.meta.env.BASE_URL': JSON.stringify(import.meta.env.BASE_URL),
      'import.meta.env.IS_EMBED': 'true',
      'import.meta.env.SSR': 'false',
    },
  });
  return outputFiles.map((file) => file.text).join('');
}
