import type { PackedPackage, PublishedPackage, TargetOptions } from '../published.js';
import type { Installation } from './consumer.js';
import type { Unit } from './plan.js';

/** What it takes to install a packed package. */
export interface Recipe {
  units: Unit[];
  /** The folder whose settings name the registries. */
  configDir: string;
  options: TargetOptions;
  publish(this: void, installation: Installation): PublishedPackage;
}

/** The recipe of each package that `packTarget` returned. It is kept beside the package, whose fields are public. */
export const recipes: WeakMap<PackedPackage, Recipe> = new WeakMap();
