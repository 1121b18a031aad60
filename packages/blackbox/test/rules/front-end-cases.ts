// Cases as in cases.ts: packages that are not for plain Node, each beside a fault that is still one.
import { sibling, workspace } from './cases.js';
import { manifest, sound } from './fixture.js';

const add = sound['index.js'];
const declared = sound['index.d.ts'];
const notLoaded = ['warning not-analysed'];
/** A package with one peer, which has no types unless `files` gives it some. */
const forPeer = (name, range, lib, files = { 'index.js': '' }, fields = {}) => ({
  workspace: workspace(
    { 'package.json': manifest({ peerDependencies: { [name]: range }, ...fields }), ...lib },
    sibling(name, files, { version: /\d+/.exec(range)[0] + '.0.0' }),
  ),
});

export const frontEndCases = {
  'front-end packages': {
    'not a stylesheet that an ES module imports': {
      files: { 'index.js': `import './a.css';\n${add}`, 'a.css': '' },
      finds: notLoaded,
      says: '.css files, which are for a bundler',
    },
    'not an image that CommonJS requires': {
      files: {
        'package.json': manifest({ type: 'commonjs' }),
        'index.js': "require('./a.svg');\nexports.add = () => 1;",
        'a.svg': '<svg/>',
      },
      finds: notLoaded,
    },
    'a stylesheet that is missing, and a font that another names': {
      files: {
        'index.js': `import './gone.css';\nimport './a.css';\n${add}`,
        'a.css': '/* url(./no.png) */ a { content: "url(./no.png)" }\n@font-face { src: url("./gone.woff2?v=1") }',
      },
      finds: ['error missing-file a.css:2', 'error missing-file index.js:1'],
    },
    'not a stylesheet that "exports" offers with types': {
      files: {
        'package.json': manifest({ exports: { '.': './index.js', './a': { types: './a.d.ts', default: './a.css' } } }),
        'a.css': '',
        'a.d.ts': 'declare const sheet: string;\nexport default sheet;',
      },
    },
    'a text file that a package for Node imports': {
      files: { 'index.js': `import './a.txt';\n${add}`, 'a.txt': '' },
      finds: ['error load-failure index.js'],
    },
    'what an uncompiled component imports, and not the component': {
      files: {
        'index.js': `import './A.svelte';\n${add}`,
        'A.svelte': `<script lang="ts" generics="T extends A<1>">\nimport 'svelte';\nimport B from './B.vue';\n</script>`,
        'B.vue': "<template><a /></template>\n<script setup>\nimport './gone.js';\n</script>",
      },
      finds: [...notLoaded, 'error missing-file B.vue:3'],
    },
    'not a DOM global, in a package that says it is for browsers': {
      files: {
        'package.json': manifest({ browser: './index.js' }),
        'index.js': `class A extends HTMLElement {}\n${add}`,
      },
      finds: notLoaded,
      says: 'it is for browsers',
    },
    'any other unknown name there': {
      files: { 'package.json': manifest({ browser: './index.js' }), 'index.js': `__dirname;\n${add}` },
      finds: ['error load-failure index.js:1'],
    },
    'a DOM global in the build for Node, where browsers have their own': {
      files: {
        'package.json': manifest({ keywords: ['browser'], exports: { browser: './web.js', default: './index.js' } }),
        'index.js': `window.a = 1;\n${add}`,
        'web.js': add,
      },
      finds: ['error load-failure index.js:1'],
    },
    'not platform files, JSX or images by density, but what one platform lacks': {
      ...forPeer('react-native', '1', {
        'index.js': `import './view';\n${add}`,
        'view.ios.js': "export default <a src={require('./a.png')} />;",
        'view.android.tsx': "import './gone';",
        'a@2x.png': '',
      }),
      finds: [...notLoaded, 'error missing-file view.android.tsx:1'],
    },
    'not an entry point that is an uncompiled component': {
      files: {
        'package.json': manifest({ exports: './index.jsx' }),
        'index.jsx': 'export const add = () => <a />;',
      },
      finds: notLoaded,
    },
    'what a main file that exists only for each platform imports': {
      files: {
        'package.json': manifest({ exports: undefined, main: 'index' }),
        'index.js': undefined,
        'index.ios.js': add,
        'index.android.js': "import './gone';",
      },
      finds: ['error missing-file index.android.js:1'],
    },
    'not JSX that is left to the consumer': {
      ...forPeer('react', '18', { 'index.js': `const a = <a />;\n${add}` }),
      finds: notLoaded,
    },
    'syntax that no bundler can parse': {
      ...forPeer('react', '18', { 'index.js': `const = 1;\n${add}` }),
      finds: ['error load-failure index.js'],
    },
    'as warnings, imports without extensions in a package for bundlers': {
      ...forPeer('vue', '3', {
        'index.js': "export * from './add';",
        'index.d.ts': "export * from './add';",
        'add.js': add,
        'add.d.ts': declared,
      }),
      finds: ['warning broken-declarations index.d.ts:1', 'warning missing-file index.js:1'],
    },
    "not the JSX namespace of React 18's types, but a name that was stripped": {
      ...forPeer('react', '^17 || ^18', {
        'index.d.ts': 'export declare function add(): JSX.Element;\ntype A = Gone;',
      }),
      finds: ['warning not-analysed index.d.ts:1', 'error broken-declarations index.d.ts:2'],
    },
    'the JSX namespace, where only React 19 will do': {
      ...forPeer('react', '^19', { 'index.d.ts': 'export declare function add(): JSX.Element;' }),
      finds: ['error broken-declarations index.d.ts:1'],
    },
    "not a global that a peer's own types declare": forPeer(
      'host',
      '1',
      { 'index.d.ts': 'export declare function add(): Widget;' },
      { 'index.js': '', 'index.d.ts': 'export {};\ndeclare global { interface Widget {} }' },
    ),
    "as a warning, an error that may follow from a peer's types being absent": {
      ...forPeer('react', '18', {
        'index.d.ts': `import type { Props } from 'react';\ninterface A extends Props {}\ntype B = A['style'];\n${declared}`,
      }),
      finds: ['warning not-analysed index.d.ts:1', 'warning broken-declarations index.d.ts:3'],
    },
    'as a warning, a global from an @types dependency that the declarations do not name': {
      workspace: workspace(
        {
          'package.json': manifest({ dependencies: { '@types/geo': '1' } }),
          'index.d.ts': 'export declare function add(): Geo.Point;\ntype A = Gone;',
        },
        sibling('@types/geo', { 'index.d.ts': 'declare namespace Geo { type Point = 1 }' }, { exports: undefined }),
      ),
      finds: ['warning broken-declarations index.d.ts:1', 'error broken-declarations index.d.ts:2'],
    },
    'as a warning, a member that the newest DOM gives every element': {
      files: {
        'index.d.ts': `${declared}\ndeclare class A extends HTMLElement {}\ndeclare class B extends A { autocorrect: 'on' }\nexport type { B };`,
      },
      finds: ['warning broken-declarations index.d.ts:3'],
    },
    'as a warning, the framework that the package is named after': {
      files: { 'package.json': manifest({ name: 'vue-lib' }), 'index.js': `import 'vue';\n${add}` },
      finds: ['warning undeclared-dependency index.js:1'],
    },
    'as a warning, a framework that only the subpath of its name imports': {
      files: {
        'package.json': manifest({ exports: { '.': './index.js', './vue': './vue.js' } }),
        'vue.js': "import 'vue';",
        'vue.d.ts': 'export {};',
      },
      finds: ['warning undeclared-dependency vue.js:1'],
    },
  },
};
