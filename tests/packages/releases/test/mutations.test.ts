import { ifExhaustive, project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { measure } from '../mutations.js';

test.each(['commander', ...ifExhaustive('zod', 'rxjs')])(
  'edits to %s: every break is caught, and nothing else',
  (name) => {
    const { breaking, missed, harmless, alarms } = measure(name, [1], project());
    expect({ missed, alarms }).toEqual({ missed: [], alarms: [] });
    expect(Math.min(breaking, harmless)).toBeGreaterThan(15);
  },
);
