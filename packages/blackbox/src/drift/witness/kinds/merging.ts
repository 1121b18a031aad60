// Interfaces that exist to be merged into. What consumers added to one is gone wherever it is no longer used.
import { subject } from '../../edits/edit.js';
import { printer, quote } from '../../types/print.js';
import { typeParametersOf } from '../../types/symbols.js';
import { PACKAGE } from '../file.js';
import { defineKind } from '../kind.js';
import { discard, type Write } from '../paths.js';
import { block } from '../program.js';

export const merging = defineKind({
  on: 'merge',
  *suspect({ spot, target: { before, type } }, site) {
    const { entry, module, via, path } = type!;
    const write: Write = (program) => {
      const parameters = typeParametersOf(before).map(({ name }) => ({ name }));
      const merged = `interface ${path.at(-1)}${printer.typeParameters(parameters)} ${block(`${program.fresh('merged')}?: string;`)}`;
      const inside = path.slice(0, -1).reduceRight((body, name) => `namespace ${name} ${block(body)}`, merged);
      program.load(entry);
      program.declare(
        `declare ${via === 'global' ? 'global' : `module ${module ? quote(module) : `'${PACKAGE}${entry.slice(1)}'`}`} ${block(inside)}`,
      );
      return site.flow === 'out'
        ? site.source(program, (value) => discard(`${value}!.merged`))
        : site.sink(
            program,
            `{ ...${program.constant('rest', `Omit<${program.name(type!, 'type')}, 'merged'>`)}, merged: 'added' }`,
          );
    };
    const name = path.join('.');
    const message =
      subject(spot) === name
        ? `Consumers can no longer merge their own members into ${name}.`
        : `${subject(spot)} no longer has what consumers merge into ${name}.`;
    yield {
      topic: `merging ${name}`,
      kind: 'merging-lost',
      message,
      candidates: [{ write, who: 'augmenters', invited: false, merges: true }],
      otherwise: 'nothing',
    };
  },
});
