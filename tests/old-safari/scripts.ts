import { Linter } from 'eslint';
import compat from 'eslint-plugin-compat';
import esx from 'eslint-plugin-es-x';
import globals from 'globals';
import { bcd, below, missingNames, needs, OLDEST } from './support.ts';

const interfaces = [...below(bcd.api), ...below(bcd.javascript.builtins)];

const bare = (name) => name.replace(/_static$/, '');

// A built script has no types, so a method is known by its name alone.
const missingMethods = missingNames(
  interfaces.flatMap(([, entry]) => below(entry)).map(([name, entry]) => [bare(name), entry]),
);

const missingStatics = missingNames(
  interfaces.flatMap(([object, entry]) =>
    below(entry).map(([name, member]) => [`${object}.${bare(name)}`, member]),
  ),
);

const missingGlobals = missingNames(interfaces);

const missingSelectors = [...missingNames(below(bcd.css.selectors)).keys()];

const ITERATOR_HELPERS = 'map|filter|find|some|every|reduce|flatMap|forEach';

const inText = (pattern) => `:matches(Literal[raw=${pattern}], TemplateElement[value.raw=${pattern}])`;

/** What eslint-plugin-compat does not look for, from the same data. */
const newerNames = (ownNames) => ({
  create(context) {
    const report = (node, shown, entry) =>
      entry && context.report({ node, message: `${shown} ${needs(entry)}.` });
    return {
      'CallExpression[optional=false] > MemberExpression.callee[computed=false] > .property': (node) =>
        report(node, `.${node.name}()`, !ownNames.has(node.name) && missingMethods.get(node.name)),
      'MemberExpression[computed=false]'(node) {
        const name = `${node.object.name}.${node.property.name}`;
        report(node, name, missingStatics.get(name));
      },
      Program(program) {
        const { through, variables } = context.sourceCode.scopeManager.acquire(program);
        for (const { identifier } of [...through, ...variables.flatMap(({ references }) => references)]) {
          if (identifier.parent.operator !== 'typeof')
            report(identifier, identifier.name, missingGlobals.get(identifier.name));
        }
      },
    };
  },
});

const config = (ownNames) => [
  // Newer syntax than this fails to parse.
  { languageOptions: { ecmaVersion: 2022, globals: globals.browser } },
  {
    plugins: { compat, 'es-x': esx, mdn: { rules: { names: newerNames(ownNames) } } },
    settings: { browsers: [`safari ${OLDEST}`] },
    linterOptions: { noInlineConfig: true },
    rules: {
      'compat/compat': 'error',
      'es-x/no-class-static-block': 'error',
      'mdn/names': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: inText('/\\(\\?<[=!]/'),
          message: 'A lookbehind needs Safari 16.4. Capture the text instead.',
        },
        {
          selector: `CallExpression[callee.property.name=/^(${ITERATOR_HELPERS})$/][callee.object.callee.property.name=/^(keys|values|entries|matchAll)$/][callee.object.callee.object.name!="Object"]`,
          message: 'An iterator’s methods need Safari 18.4. Spread it into an array first.',
        },
        {
          selector: `CallExpression[callee.property.name=/^(querySelector(All)?|matches|closest)$/] ${inText(`/:(${missingSelectors.join('|')})\\b/`)}`,
          message: `Safari ${OLDEST} throws on a selector that it does not know.`,
        },
      ],
    },
  },
];

/** The names that some scripts define themselves, which are then no sign of a browser's method. */
export const namesDefinedIn = (scripts) =>
  new Set(
    scripts.flatMap((code) =>
      [...code.matchAll(/[{,}](?:async )?(\w+)(?::|\([^()]*\)\{)|\.(\w+)=(?!=)| as (\w+)/g)].map((match) =>
        match.slice(1).join(''),
      ),
    ),
  );

/** What a built script uses that the oldest Safari lacks, each with the code around it. */
export function scriptProblems(code, ownNames = new Set()) {
  const lines = code.split('\n');
  return new Linter()
    .verify(code, config(ownNames))
    .filter(({ severity }) => severity === 2)
    .map(({ message, line, column }) => ({
      message,
      near: lines[line - 1].slice(Math.max(0, column - 50), column + 70),
    }));
}
