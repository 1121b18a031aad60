const FILES = 300;

/** A module of about 60 lines, which builds on two earlier ones. One in five is reached by no entry point's exports. */
function layered(index) {
  const [parent, helper] = [index >> 1, Math.max(0, index - 7)];
  const imports = [...new Set(index === 0 ? [] : [parent, helper])].map(
    (other) => `import { Service${other}, type Options${other} } from './module-${other}.js';`,
  );
  const methods = Array.from(
    { length: 6 },
    (_, each) => `  /** Takes step ${each}.${['', ' @open', ' @internal'][each % 3]} */
  step${index}_${each}(input: Options${helper}, count = ${each}) {
    const values = Array.from({ length: count }, (_, at) => at * input.limit);
    this.runs${index} += values.length;
    return { values, input, next: new Service${helper}() };
  }`,
  );
  return `${imports.join('\n')}

export interface Options${index} {
  limit: number;
  parent?: Options${parent};
}

/** @open */
export class Service${index}${index === 0 ? '' : ` extends Service${parent}`} {
  /** @readonly */
  runs${index} = 0;

${methods.join('\n\n')}
}

/** @final */
export class Result${index} {
  constructor(readonly options: Options${index}) {}
}

function prepare(limit: number) {
  return new Result${index}({ limit });
}

export const make${index} = (limit: number) => prepare(limit);
`;
}

/** A module so small that starting the command is most of a full lint. */
function flat(index) {
  return `/** @final */
export class Result${index} {
  constructor(readonly limit: number) {}
}
`;
}

/** How each project's modules are written. */
export const SHAPES = { layered, flat };

/** A library of 300 source files, as paths and contents. */
export function library(moduleText) {
  const indexes = Array.from({ length: FILES - 1 }, (_, index) => index);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], declaration: true };
  return {
    'package.json': {
      name: 'wide',
      version: '1.0.0',
      type: 'module',
      exports: './dist/index.js',
      glassbox: { public: 'sealed' },
    },
    'tsconfig.json': { compilerOptions: { ...compilerOptions, rootDir: 'src', outDir: 'dist' }, include: ['src'] },
    'src/index.ts': indexes
      .filter((index) => index % 5 !== 4)
      .map((index) => `export * from './module-${index}.js';\n`)
      .join(''),
    ...Object.fromEntries(indexes.map((index) => [`src/module-${index}.ts`, moduleText(index)])),
  };
}
