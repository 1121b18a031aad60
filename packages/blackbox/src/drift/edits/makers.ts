// Who makes the values of a type that flows both ways. No tag says, so this goes by its members and its name.
import type { ApiSymbol, Member, Type } from '@glassbox/core';
import { membersIn } from '../pair/pairs.js';
import type { Shapes } from '../types/shapes.js';
import { isStable, plainName, referenceTo } from '../types/symbols.js';

const OPTIONS =
  /(?:Options?|Opts|Config(?:uration)?|Settings|Params|Props|Init|Input|Args|Query)(?:Type|Base|Object)?$/i;
const ROLES =
  /(?:Plugin|Adapter|Adaptor|Handlers?|Hooks|Provider|Middleware|Listener|Observer|Visitor|Driver|Logger|Storage|Cache|Transport|Reporter|Strategy|Resolver|Loader|Serializer|Interceptor|Extension|Like)$/i;

/** Nobody is asked to implement more required members than this, whatever the type is called. */
const MAX_ROLE = 12;
const PRODUCTS =
  /(?:Context|Ctx|Event|Result|Response|Error|Info|State|Node|Token|Issue|Meta|Metadata|Stats|Snapshot|Handle|Instance|Client)$/;

const known = new WeakMap<ApiSymbol, Member[]>();

function membersOf(symbol: ApiSymbol, shapes: Shapes): Member[] {
  if (known.has(symbol)) return known.get(symbol)!;
  const slots = shapes.of(referenceTo(symbol))?.slots.values();
  const members = slots ? [...slots].flatMap(({ declared }) => declared.slice(0, 1)) : membersIn(symbol);
  return known
    .set(
      symbol,
      members.filter((member) => isStable(member) && member.kind !== 'index'),
    )
    .get(symbol)!;
}

/** Whether consumers write such objects to say what they want: it is named so, or most of it is optional. */
export function isOptions(symbol: ApiSymbol, shapes: Shapes): boolean {
  const members = membersOf(symbol, shapes);
  return OPTIONS.test(plainName(symbol)) || members.filter(({ optional }) => optional).length * 3 > members.length * 2;
}

/** Whether a type that the package hands out is one that only it builds: it is named so, has code in it, or is read-only. */
export function isHandle(symbol: ApiSymbol, shapes: Shapes): boolean {
  const required = membersOf(symbol, shapes).filter(({ optional, kind }) => !optional && kind !== 'call');
  const isRole = ROLES.test(plainName(symbol)) && required.length <= MAX_ROLE;
  if (required.length === 0 || isOptions(symbol, shapes) || isRole) return false;
  if (PRODUCTS.test(plainName(symbol))) return true;
  return required.some(({ type }) => !type || isCallback(type, shapes)) || required.every(({ readonly }) => readonly);
}

/** Whether a type asks for more functions than anyone would write who can get such an object from the package. */
export function isVast(symbol: ApiSymbol, shapes: Shapes): boolean {
  const required = membersOf(symbol, shapes).filter(({ optional }) => !optional);
  const functions = required.filter(({ type }) => !type || isCallback(type, shapes));
  return functions.length > MAX_ROLE && !isOptions(symbol, shapes);
}

/** Whether a type is named as a function that consumers write for the package to call. */
export function isHandlerType(symbol: ApiSymbol): boolean {
  return symbol.kind === 'type' && /(?:Handler|Listener|Callback|Hook)$/.test(plainName(symbol));
}

/** Whether a type is, or may be, a function or a list of them. */
export function isCallback(type: Type, shapes: Shapes): boolean {
  return shapes.alternatives(type).some((one) => {
    const slots = shapes.of(one.kind === 'array' ? one.element : one)?.slots;
    return slots?.size === 1 && slots.has('()');
  });
}
