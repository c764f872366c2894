// Type-checks code blocks. A block may leave out its imports, and use the variables of `test/docs/prelude.d.ts`.
// One that does import from a package must name all that it needs from there, so that a reader can paste it.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { entryPoints, readManifest, repository } from '../packages.js';
import { compilerOptions, messageOf, walk } from '../typescript.js';

const FOLDER = join(repository, 'test/docs');
const LANGUAGES = { ts: 'ts', typescript: 'ts', tsx: 'tsx', js: 'js', javascript: 'js', jsx: 'jsx' };
/** Where a name that a sample does not declare is looked for, in order. */
const PLAIN_MODULES = ['./prelude', '@globe-tiles/three', '@globe-tiles/three/tsl', 'three', 'three/webgpu'];
const REACT_MODULES = ['@globe-tiles/react', '@react-three/fiber', 'react'];

function optionsForSamples() {
  const options = compilerOptions({
    noEmit: true,
    allowJs: true,
    checkJs: true,
    moduleDetection: ts.ModuleDetectionKind.Force,
    // An application's own settings decide these.
    verbatimModuleSyntax: false,
    isolatedModules: false,
  });
  const { name, exports } = readManifest(repository);
  for (const [subpath, target] of Object.entries(exports)) {
    const entry = entryPoints.find(
      ({ packageName, module }) => target.default === `./dist/${packageName}/${module}.js`,
    );
    if (entry) options.paths[name + subpath.slice(1)] = [entry.source];
  }
  return options;
}

/** Gives a function that compiles files held in a map. Files on disk are parsed once for all its calls. */
function createCompiler() {
  const options = optionsForSamples();
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  return (files) => {
    const getSourceFile = (path, version) => {
      if (files.has(resolve(path))) return ts.createSourceFile(path, files.get(resolve(path)), version);
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, version));
      return parsed.get(path);
    };
    return ts.createProgram([...files.keys()], options, { ...host, getSourceFile });
  };
}

function readExportNames(compile, modules) {
  const path = join(FOLDER, 'modules.ts');
  const program = compile(new Map([[path, modules.map((module) => `import {} from '${module}';`).join('\n')]]));
  const checker = program.getTypeChecker();
  return new Map(
    program.getSourceFile(path).statements.map(({ moduleSpecifier }) => {
      const symbol = checker.getSymbolAtLocation(moduleSpecifier);
      return [moduleSpecifier.text, new Set(symbol && checker.getExportsOfModule(symbol).map(({ name }) => name))];
    }),
  );
}

const DECLARES_A_NAME = [
  ts.isVariableDeclaration,
  ts.isBindingElement,
  ts.isFunctionDeclaration,
  ts.isClassDeclaration,
  ts.isInterfaceDeclaration,
  ts.isTypeAliasDeclaration,
  ts.isImportClause,
  ts.isImportSpecifier,
  ts.isNamespaceImport,
];

function readNames({ file, code }) {
  const used = new Set();
  const declared = new Set();
  const imported = [];
  walk(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true), (node) => {
    if (ts.isIdentifier(node)) used.add(node.text);
    if (ts.isImportDeclaration(node)) imported.push(node.moduleSpecifier.text);
    if (DECLARES_A_NAME.some((is) => is(node)) && !ts.findAncestor(node, ts.isBlock)) declared.add(node.name?.text);
  });
  return { free: [...used].filter((name) => !declared.has(name)), imported };
}

/** The imports come last, so that lines keep their numbers. */
function withImports({ file, code, free, imported }, exportNames) {
  const modules = file.endsWith('x') ? [...REACT_MODULES, ...PLAIN_MODULES] : PLAIN_MODULES;
  const imports = free.flatMap((name) => {
    const module = modules.find((candidate) => exportNames.get(candidate).has(name));
    return module && !imported.includes(module) ? [`import { ${name} } from '${module}';`] : [];
  });
  return [code, ';', ...imports].join('\n');
}

/** What is wrong with the pages' samples, each with its page and line. */
export function checkSamples(pages) {
  const samples = pages
    .flatMap(({ path, blocks }) => blocks.map((block) => ({ path, ...block })))
    .filter(({ language }) => Object.hasOwn(LANGUAGES, language))
    .map((block, index) => ({ ...block, file: join(FOLDER, `sample-${index}.${LANGUAGES[block.language]}`) }))
    .map((sample) => ({ ...sample, ...readNames(sample) }));
  const compile = createCompiler();
  const exportNames = readExportNames(compile, [...REACT_MODULES, ...PLAIN_MODULES]);
  const program = compile(new Map(samples.map((sample) => [sample.file, withImports(sample, exportNames)])));

  return samples.flatMap(({ path, line, file, imported }) => {
    const source = program.getSourceFile(file);
    const internals = imported.filter((module) => module.endsWith('/internal'));
    return [
      ...internals.map((module) => ({ path, line, message: `${module} is not public.` })),
      ...[...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((diagnostic) => ({
        path,
        line: line + source.getLineAndCharacterOfPosition(diagnostic.start).line,
        message: messageOf(diagnostic),
      })),
    ];
  });
}
