import { contractOfExport, isHidden, membersOf } from '@glassbox/core';
import type { ApiSymbol, Entry, Manifest, Surface } from '@glassbox/core';
import { classTests } from './class-tests.js';
import { importTests, unexportedTests } from './import-tests.js';
import { interfaceTests } from './interface-tests.js';
import { memberTests } from './member-tests.js';
import { reach, type Reached } from './reach.js';
import { instantiate } from './spelling.js';
import type { Subject } from './subject.js';
import type { Block, Suite } from './suite.js';

/**
 * Writes the consumers that the contract allows and forbids. Every name is imported through every entry point that
 * offers it; a class or interface is then tested once, under the first name that gives all of it.
 */
export function generateSuites(surface: Surface, manifest: Manifest, entries: readonly Entry[]): Suite[] {
  const entered = new Set<ApiSymbol>();
  const reached = entries.map((entry) => ({ entry, found: reach(surface, entry, entered) }));
  const all = reached.flatMap(({ found }) => found);
  const chosen = new Map<ApiSymbol, Reached>();
  for (const item of all.filter(isTestable)) {
    const known = chosen.get(item.symbol);
    if (!known || (known.typeOnly && !item.typeOnly)) chosen.set(item.symbol, item);
  }
  const exported = new Set(all.map(({ symbol }) => symbol));
  return reached.map(({ entry, found }, index) => {
    const blocks = found.flatMap((item): Block[] => [
      { subject: item.path, tests: importTests(item, entry) },
      ...(chosen.get(item.symbol) === item ? subjectTests(surface, item, chosen) : []),
    ]);
    if (index === 0)
      blocks.push({ subject: 'What is not exported', tests: unexportedTests(surface, manifest, entry, exported) });
    return { entry, blocks: blocks.filter(({ tests }) => tests.length > 0) };
  });
}

/** The entry points that have types, less those that only repeat another's under a bundler's condition. */
export function testedEntries({ entries }: Surface): Entry[] {
  const onNode = new Set(entries.filter(({ condition }) => !condition).map(({ types }) => types));
  return entries.filter(({ types, condition }) => types !== undefined && (!condition || !onNode.has(types)));
}

function isTestable({ symbol, binding, nameable }: Reached): boolean {
  const shaped = symbol.declarations.some(({ kind }) => kind === 'class' || kind === 'interface');
  return shaped && nameable && !symbol.dependency && !isHidden(contractOfExport(binding, symbol).visibility);
}

function subjectTests(surface: Surface, item: Reached, chosen: ReadonlyMap<ApiSymbol, Reached>): Block[] {
  const { symbol, path, expression, typeOnly } = item;
  const subject: Subject = {
    surface,
    symbol,
    path,
    value: symbol.kind === 'class' && !typeOnly ? expression : undefined,
    type: instantiate(expression, symbol),
    members: membersOf(surface, symbol),
    testedElsewhere({ owner }, use) {
      if (owner === symbol) return false;
      const base = chosen.get(owner);
      if (owner.dependency || (base && use === 'access')) return true;
      // An interface's members are not the class's to override, and a closed base has no subclass to try them in.
      return owner.kind !== 'class' || (base !== undefined && !base.typeOnly && owner.openness === 'open');
    },
  };
  return [memberTests(subject), ...(symbol.kind === 'class' ? classTests(subject) : interfaceTests(subject))];
}
