import type * as ts from 'typescript/ast';
import type { Policy } from '../../access/contract.js';
import type { Declarations, Drafts } from '../program.js';
import { brandInterfaces } from './brands.js';
import { planClasses } from './classes.js';
import { closeClasses } from './closed-class.js';
import { closeMembers } from './members.js';
import { restrictSetters } from './setters.js';
import { Writer } from './writer.js';

/** How much of the contract the declarations enforce. A dual package counts each declaration twice. */
export interface SealCounts {
  /** Classes that consumers cannot extend. */
  classes: number;
  /** Members that they cannot override, in classes that they can extend. */
  members: number;
  /** Interfaces that they cannot implement. */
  interfaces: number;
  /** Classes whose constructor is hidden. */
  constructors: number;
  /** Members that they can read and not write. */
  setters: number;
}

/** Writes the contract in terms that the stock compiler enforces. `unseal` undoes all of it. */
export function encode(
  declarations: Declarations,
  { name, policy }: { name: string; policy: Policy },
): { drafts: Drafts; counts: SealCounts; notes: string[] } {
  const writer = new Writer(declarations);
  const notes: string[] = [];
  const plans = planClasses(declarations, policy);
  const classes = [...plans.values()];
  const interfaces = brandInterfaces(writer, plans, name);
  const members = closeMembers(writer, classes, policy, notes);
  const setters = restrictSetters(writer, new Set<ts.Node>(members.flat()));
  closeClasses(writer, plans, name, notes);
  writer.finish();
  const counts = {
    classes: classes.filter(({ closed }) => closed).length,
    members: members.length,
    interfaces,
    constructors: classes.filter(({ hidesConstructor }) => hidesConstructor).length,
    setters,
  };
  return { drafts: declarations.edited(), counts, notes };
}
