// Under Yarn's Plug'n'Play, Glassbox lies in zip files, which only a process with Yarn's hooks can read.
const IS_PNP = process.versions['pnp'] !== undefined;

/** Yarn's hooks alone, of this process's options. They leave the resolution of files outside the project to Node. */
export const PNP_OPTIONS: string | undefined = IS_PNP
  ? process.env['NODE_OPTIONS']?.match(/--\S+ (?:"[^"]*\.pnp\.[\w.]+"|\S*\.pnp\.[\w.]+)/g)?.join(' ')
  : undefined;
