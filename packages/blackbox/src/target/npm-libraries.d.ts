// The parts of npm's libraries that are used here. They ship no types, and DefinitelyTyped's describe older majors.
declare module '@npmcli/arborist' {
  export default class Arborist {
    constructor(options: object);
    loadActual(): Promise<object>;
    reify(options: object): Promise<{ inventory: Map<string, { version: string; integrity: string | null }> }>;
  }
}

declare module '@npmcli/config' {
  export default class Config {
    constructor(options: object);
    load(): Promise<void>;
    get(key: string): unknown;
    isDefault(key: string): boolean;
    readonly flat: Record<string, unknown>;
  }
}

declare module '@npmcli/config/lib/definitions/index.js' {
  const schema: { flatten(settings: object, into: object): Record<string, unknown> };
  export default schema;
}

declare module 'npm-packlist' {
  export default function packlist(tree: object, options: object): Promise<string[]>;
}

declare module 'pacote' {
  const pacote: {
    manifest(spec: string, options: object): Promise<Record<string, unknown>>;
    packument(
      spec: string,
      options: object,
    ): Promise<{ 'dist-tags'?: Record<string, string>; versions?: object; time?: { unpublished?: object } }>;
    extract(spec: string, dir: string, options: object): Promise<unknown>;
    tarball: {
      stream<T>(spec: string, read: (stream: AsyncIterable<Buffer>) => Promise<T>, options: object): Promise<T>;
    };
  };
  export default pacote;
}
