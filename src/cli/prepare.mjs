// @ts-check
// npm runs this to build the package, for `npm pack` or from a git URL. It is JavaScript because it may have to run on
// Node 20, before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
const { npm_config_global_prefix: prefix = '', npm_config_cache: cache = '' } = env;

/** @param {string} command */
function npm(command) {
  execSync(`npm ${command} --global=false --location=project --prefix=.`, { stdio: 'inherit' });
}

/**
 * In a global install from git, npm links its temporary clone into the global folder, unpacks the package through
 * that link, and then deletes the clone. Putting a real folder back lets the package survive.
 */
function undoLinkToClone() {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/twice-a-year');
  const here = realpathSync('.');
  const isClone = existsSync(cache) && here.startsWith(join(realpathSync(cache), '_cacache'));
  if (!isClone || !existsSync(installed)) return;
  if (!lstatSync(installed).isSymbolicLink() || realpathSync(installed) !== here) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

/** npm also runs this after a plain `npm ci` or `npm install` in this folder, which makes no package. */
function isInstallingOwnTools() {
  const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
  const project = env.npm_config_local_prefix;
  const isHere = project !== undefined && existsSync(project) && realpathSync(project) === realpathSync('.');
  return /^(ci|install)/.test(env.npm_command ?? '') && isHere && !isGlobal;
}

if (!isInstallingOwnTools()) {
  // A global install from git leaves out the build tools.
  if (!existsSync('node_modules/astro')) npm('ci --include=dev');
  npm('run build');
  npm('run build:cli');
  undoLinkToClone();
}
