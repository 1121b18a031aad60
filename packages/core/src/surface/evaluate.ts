// Puts types to the compiler, in a program in which every declaration of a surface has a name.
import { join } from 'node:path';
import * as ts from 'typescript/ast';
import type { API, Program } from 'typescript/sync';
import { batch } from '../compiler/batch.js';
import { createPassingProgram, type Options } from '../compiler/consumer.js';
import { attempt, withCompiler } from '../compiler/session.js';
import { toPosix } from '../files/paths.js';
import { readText } from '../files/text.js';
import { TypeReader } from './checked-types.js';
import type { OpenSurface, TypeQuestion } from './model.js';
import { qualify, type Origin } from './origins.js';
import type { Register } from './symbol-table.js';
import type { SymbolId, Type } from './types.js';

/** The global namespace into which the modules export what they keep to themselves. */
const NAMESPACE = '$glassbox';

/** The program that a surface was read from. */
export interface Reading {
  consumerDir: string;
  roots: readonly string[];
  options: Options;
  overlay: ReadonlyMap<string, string>;
  register: Register;
  originOf(this: void, path: string): Origin;
}

export function evaluatorFor(reading: Reading): Pick<OpenSurface, 'spell' | 'evaluate'> {
  const spelled = new Map<SymbolId, string>();
  // Text is only added at the end of a file, so that its nodes keep their numbers.
  const overlay = new Map(reading.overlay);
  const probe = toPosix(join(reading.consumerDir, 'glassbox-types.cts'));

  const expose = (id: SymbolId): string => {
    const node = reading.register.nodes.get(id);
    if (!node) return 'unknown';
    const { scope, names } = qualify(node);
    if (scope === 'global') return ['globalThis', ...names].join('.');
    if (scope !== 'file') return [`import(${JSON.stringify(scope.module)})`, ...names].join('.');
    const { fileName } = node.getSourceFile();
    const [first, ...rest] = names;
    if (first === undefined) return `import(${JSON.stringify(fileName)})${ts.isSourceFile(node) ? '' : '.default'}`;
    const alias = `s${spelled.size}`;
    const text = overlay.get(fileName) ?? readText(fileName);
    overlay.set(fileName, `${text}\n;declare global { namespace ${NAMESPACE} { export { ${first} as ${alias} }; } }`);
    return [NAMESPACE, alias, ...rest].join('.');
  };

  const evaluate = (questions: readonly TypeQuestion[], prelude: readonly string[] = []): (Type | undefined)[] => {
    if (questions.length === 0) return [];
    // Only the compiler's own parser can tell where a malformed question ends, so each goes by its name.
    const text = [
      ...prelude,
      ...questions.map((question, index) => `declare const q${index}: ${question.text};`),
      'export {};',
    ];
    const files = new Map([...overlay, [probe, text.join('\n')]]);
    const create = (api: API): Program => createPassingProgram(api, [...reading.roots, probe], reading.options, files);
    const ask = (api: API, program: Program, indices: readonly number[]): (Type | undefined)[] => {
      const { checker } = program.getProject();
      const reader = new TypeReader(checker, reading.register, reading.originOf);
      const statements = [...program.getSourceFile(probe)!.statements].filter(ts.isVariableStatement);
      const names = new Map(
        statements.map(({ declarationList: { declarations } }) => [
          declarations[0]?.name.getText(),
          declarations[0]?.name,
        ]),
      );
      return batch(api, indices, function* (index) {
        const name = names.get(`q${index}`);
        return name && (yield* reader.read(yield* checker.getTypeAtLocation.gen(name), questions[index]!.flatten));
      });
    };
    return withCompiler(() => {
      const indices = [...questions.keys()];
      const together = attempt((api) => ask(api, create(api), indices));
      if (together) return together;
      let program: Program | undefined;
      return indices.map((index) => {
        const alone = attempt((api) => ask(api, (program ??= create(api)), [index]));
        if (!alone) program = undefined;
        return alone?.[0];
      });
    });
  };

  return {
    evaluate,
    spell(id) {
      if (!spelled.has(id)) spelled.set(id, expose(id));
      return spelled.get(id)!;
    },
  };
}
