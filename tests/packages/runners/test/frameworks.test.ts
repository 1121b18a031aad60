import path from 'node:path';
import { ifExhaustive } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { installed, node24, project, run, VITEST } from './project.js';

const linked = (...names: string[]) => Object.fromEntries(names.map((name) => [name, installed(name)]));
const passed = (count: number) => ({ status: 0, output: expect.stringMatching(new RegExp(`Tests +${count} passed`)) });

const APP = {
  'package.json': '{ "private": true }',
  'app/package.json': '{ "type": "module" }',
  'app/svelte.config.js': 'export default {};',
  'app/vitest.config.js': `import { testable } from '@glassbox/testable/vite';
    import { svelte } from '@sveltejs/vite-plugin-svelte';
    import vue from '@vitejs/plugin-vue';
    export default { plugins: [svelte(), vue(), testable()], resolve: { conditions: ['browser'] } };`,
  'app/src/label.ts': `const LIMIT = 9;
    export const label = (count: number) => (count > LIMIT ? 'many' : String(count));
    export const title = () => document.title + window.location.protocol;`,
  'app/src/tally.svelte.ts': `export const settings = $state({ step: 1 });
    let total = $state(0);
    const double = $derived(total * 2);
    const bonus = () => 0;
    export const doubled = () => double;
    export class Tally {
      #count = $state(0);
      #next = $derived(this.#count + 1);
      #step() { return settings.step + bonus(); }
      get count() { return this.#count; }
      get next() { return this.#next; }
      bump() { this.#count += this.#step(); total++; }
    }`,
  'app/src/closed.svelte.js': 'export class Closed { #on = $state(true); get on() { return this.#on; } }',
  'app/src/Badge.svelte': `<script lang="ts">
      import { label } from './label.js';
      let { tally } = $props();
    </script>
    <b>{label(tally.count)}</b>`,
  'app/src/Badge.vue': `<script setup lang="ts">
    import { label } from './label.js';
    class Local { #n = 5; get n() { return this.#n; } }
    const { n } = new Local();
    </script>
    <template><b>{{ label(n) }}</b></template>`,
  'app/test/a.test.ts': `import { fresh, internals, replace } from '@glassbox/testable';
    import { flushSync, mount } from 'svelte';
    import { expect, test, vi } from 'vitest';
    import { createApp, reactive, watchEffect } from 'vue';
    import SvelteBadge from '../src/Badge.svelte';
    import VueBadge from '../src/Badge.vue';
    import { Closed } from '../src/closed.svelte.js';
    import * as label from '../src/label.testable.js';
    import * as runes from '../src/tally.svelte.testable.js';

    test('a rune module that no test opens', () => expect([new Closed().on, internals(new Closed())['#on']]).toEqual([true, true]));
    test('an opened rune module stays reactive', async () => {
      const [tally, target] = [new runes.Tally(), document.createElement('p')];
      mount(SvelteBadge, { target, props: { tally } });
      vi.spyOn(runes, 'bonus').mockReturnValueOnce(2);
      flushSync(() => tally.bump());
      expect([target.textContent, runes.total, runes.doubled()]).toEqual(['3', 1, 2]);
      flushSync(() => (internals(tally)['#count'] = 10));
      replace(runes, 'total', 4);
      replace(runes, 'settings', { step: 5 });
      expect([target.textContent, tally.next, runes.doubled(), internals(tally)['#step']()]).toEqual(['many', 11, 8, 5]);
      expect((await fresh(runes, { total: 7 })).doubled()).toBe(14);
    });
    test('a Vue component, and reactive data', () => {
      replace(label, 'LIMIT', 1);
      const [target, state, seen] = [document.createElement('p'), reactive({ n: 1 }), []];
      createApp(VueBadge).mount(target);
      watchEffect(() => seen.push(state.n), { flush: 'sync' });
      internals(state).n = 2;
      expect([target.textContent, seen]).toEqual(['many', [1, 2]]);
    });
    test("the environment's globals", () => {
      replace(label, 'document', { title: 'fake ' });
      replace(label, 'location', { protocol: 'ftp:' });
      expect([label.title(), document.title]).toEqual(['fake ftp:', '']);
    });`,
};

test.each(['happy-dom', ...ifExhaustive('jsdom')])(
  'Svelte and Vue work under %s, with the dependencies installed above the root',
  async (environment) => {
    const dir = project(
      APP,
      linked('svelte', '@sveltejs/vite-plugin-svelte', 'vue', '@vitejs/plugin-vue', environment),
    );
    expect(await run(path.join(dir, 'app'), [`../${VITEST[0]}`, 'run', `--environment=${environment}`])).toEqual(
      passed(4),
    );
  },
);

const TEST = `import { expect, test } from 'vitest';
  import { replace } from '@glassbox/testable';
  import * as length from '../src/length.testable.js';
  test('replaces', () => { replace(length, 'INCH', 1); expect(length.centimetres(2)).toBe(2); });
  test('restores', () => expect(length.INCH).toBe(2.54));`;
const PACKAGE = {
  'package.json': '{ "type": "module" }',
  'src/length.js': 'const INCH = 2.54; export const centimetres = (inches) => inches * INCH;',
  'test/a.test.js': TEST,
};
const VERSIONS = [
  ['4', installed('vitest'), process.execPath],
  ...ifExhaustive(['3', installed('vitest3'), process.execPath]),
  ...(node24 ? ifExhaustive(['5', installed('vitest', 'node24'), node24]) : []),
];

test.each(VERSIONS)(
  'a plugin at the root of Vitest %s reaches inline projects, and names any other that needs it',
  async (_, vitest, node) => {
    const dir = project(
      {
        ...PACKAGE,
        ...Object.fromEntries(Object.entries(PACKAGE).map(([name, text]) => [`packages/own/${name}`, text])),
        'packages/own/package.json': '{ "name": "own", "type": "module" }',
        'packages/own/vitest.config.js': 'export default {};',
        'vitest.config.js': `import { testable } from '@glassbox/testable/vite';
        const inline = (name, more) => ({ test: { name, include: ['test/*.test.js'] }, ...more });
        const projects = [
          inline('plain'),
          async () => inline('lazy', { extends: false }),
          inline('both', { extends: false, plugins: [[testable()]] }),
          'packages/*',
        ];
        export default { plugins: [testable()], test: { projects } };`,
      },
      { vitest },
    );
    const { status, output } = await run(dir, VITEST, node);
    expect(output).toMatch(/Test Files +1 failed \| 3 passed[^]*Tests +6 passed/);
    expect(output.match(/\[testable\].*/g)).toEqual([
      expect.stringMatching(
        /the project 'own' lacks the plugin.*Add plugins: \[testable\(\)\] to packages.own.vitest\.config\.js/,
      ),
    ]);
    expect(status).toBe(1);
  },
);
