// The compiler comes from ts-morph, since the project's own may be missing or have no API. The package `typescript`
// would not do: npm links its `tsc` over the user's.
import { join } from 'node:path';
import { getLibFiles, libFolderInMemoryPath, ts } from '@ts-morph/common';
import { readTsconfig } from './tsconfig.js';

/** The user's project, as the compiler sees it from one folder. */
export interface Project {
  /** Whether a relative import needs its file extension. */
  needsExtensions: boolean;
  resolve(specifier: string): ts.ResolvedModuleFull | undefined;
  /** Checks a module that exists only in memory. */
  compile(code: string): { checker: ts.TypeChecker; program: ts.Program; file: ts.SourceFile };
}

const OVERRIDES: ts.CompilerOptions = {
  strict: true,
  strictNullChecks: true,
  allowJs: true,
  maxNodeModuleJsDepth: 0,
  esModuleInterop: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  types: [],
};

export const isLibFile = ({ fileName }: ts.SourceFile): boolean => fileName.startsWith(libFolderInMemoryPath);

function createHost(options: ts.CompilerOptions): ts.CompilerHost {
  const libs = new Map(getLibFiles().map(({ fileName, text }) => [`${libFolderInMemoryPath}/${fileName}`, text]));
  const host = ts.createCompilerHost(options, true);
  host.getDefaultLibLocation = () => libFolderInMemoryPath;
  host.readFile = (path) => libs.get(path) ?? ts.sys.readFile(path);
  return host;
}

export function openProject(folder: string, tsconfig: string | undefined): Project {
  const config = readTsconfig(folder, tsconfig);
  const options = { ...config?.options, ...OVERRIDES };
  const host = createHost(options);
  const entry = join(folder, 'unmarshal-init.ts').replaceAll('\\', '/');
  // These may declare modules, or add props to a library's components.
  const declarations = config?.fileNames.filter((name) => name.endsWith('.d.ts')) ?? [];
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const module = config?.options.module ?? ts.ModuleKind.Preserve;

  return {
    needsExtensions: module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext,
    resolve: (specifier) => ts.resolveModuleName(specifier, entry, options, host).resolvedModule,
    compile(code) {
      const file = ts.createSourceFile(entry, code, ts.ScriptTarget.ESNext, true);
      parsed.set(entry, file);
      const program = ts.createProgram([entry, ...declarations], options, {
        ...host,
        getSourceFile(name, version) {
          if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
          return parsed.get(name);
        },
      });
      return { checker: program.getTypeChecker(), program, file };
    },
  };
}
