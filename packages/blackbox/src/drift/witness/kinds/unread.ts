import { subject } from '../../edits/edit.js';
import { defineKind } from '../kind.js';

export const unread = defineKind({
  on: 'unread',
  *suspect({ spot, reason }) {
    yield {
      topic: 'limit',
      kind: 'not-compared',
      message: `${subject(spot)} was not compared in full: ${reason}.`,
      otherwise: 'risky',
      fallback: true,
    };
  },
});
