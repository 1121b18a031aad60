import { createRequire } from 'node:module';
import { notAnalysed, sourceRules } from '@glassbox/core';
import type { Rule } from './host.js';
import { toRule } from './rule.js';

/** A flat configuration. */
export interface Config {
  name: string;
  plugins: { glassbox: Omit<Plugin, 'configs'> };
  rules: Record<string, 'error' | 'warn'>;
}

/** The plugin, for ESLint 9 and later and for oxlint. */
export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  /** By the ids that `glassbox lint` has for them. */
  rules: Record<string, Rule>;
  /** `recommended` turns every rule on, at the severity that `glassbox lint` gives it by default. */
  configs: { recommended: Config };
}

const { name, version } = createRequire(import.meta.url)('../package.json') as { name: string; version: string };
const RULES = [...sourceRules, notAnalysed];

const base = {
  meta: { name, version, namespace: 'glassbox' },
  rules: Object.fromEntries(RULES.map((rule) => [rule.id, toRule(rule)])),
};
const recommended: Config = {
  name: 'glassbox/recommended',
  plugins: { glassbox: base },
  rules: Object.fromEntries(
    RULES.map(({ id, severity }) => [`glassbox/${id}`, severity === 'error' ? 'error' : 'warn']),
  ),
};

/** The Glassbox plugin. It is the very object that its configuration names, as ESLint demands of one that is named twice. */
export const plugin: Plugin = Object.assign(base, { configs: { recommended } });
