import { z } from 'zod';
import { isWholeObject, type ReplyEvent } from '../../conversation/index.ts';
import { parseExact, stringifyExact } from '../../json/index.ts';
import { anything, maybe, maybeText } from '../lenient.ts';

export const functionSchema = maybe(z.object({ name: maybeText, arguments: anything }));
export const pieceSchema = z.object({ index: anything, id: maybeText, function: functionSchema });

/** Some servers open a call with these, and then send its real arguments. */
const NO_ARGUMENTS = '{}';

/** A call so far, or one piece of it. What is not known is empty. */
interface Call {
  index: unknown;
  id: string;
  name: string;
  text: string;
}

interface OpenCall extends Call {
  /** How much of the text has been passed on. */
  said: number;
  /** Each piece holds all of the text so far. */
  isCumulative: boolean;
}

function opensObject({ text }: Call): boolean {
  return /^\s*\{/.test(text);
}

/** The whole call, sent once more after its pieces. */
function repeats(piece: Call, call: Call): boolean {
  if (!opensObject(piece) || (piece.name && !piece.id) || !isWholeObject(call.text)) return false;
  return stringifyExact(parseExact(piece.text) ?? null) === stringifyExact(parseExact(call.text) ?? null);
}

function beginsAnother(piece: Call, call: Call): boolean {
  if (piece.name && piece.id && call.id && piece.id !== call.id) return true;
  if (piece.name && call.name && piece.name !== call.name)
    return typeof piece.index !== 'number' || isWholeObject(call.text);
  return opensObject(piece) && call.text !== NO_ARGUMENTS && isWholeObject(call.text) && !repeats(piece, call);
}

/**
 * Sorts the pieces of a reply's tool calls. Servers leave out the index or the id, give every call the same one, repeat
 * the id and the name in each piece, or repeat the arguments so far.
 */
export class CallReader {
  readonly #calls: OpenCall[] = [];

  constructor(private readonly say: (event: ReplyEvent) => void) {}

  get hasCalls(): boolean {
    return this.#calls.length > 0;
  }

  read({ index, id, function: given }: z.infer<typeof pieceSchema>, isWhole: boolean): void {
    const value = given?.arguments ?? '';
    const text = typeof value === 'string' ? value : stringifyExact(value);
    const piece = { index, id: id ?? '', name: given?.name ?? '', text };
    let call = isWhole ? undefined : this.#latest(piece);
    if (!call || beginsAnother(piece, call)) {
      piece.name ||= call?.name ?? '';
      call = { index, id: '', name: '', text: '', said: 0, isCumulative: false };
      this.#calls.push(call);
    }
    call.id ||= piece.id;
    if (piece.name && !call.name) {
      call.name = piece.name;
      this.say({ type: 'call', key: call, id: call.id || undefined, name: call.name });
    }
    if (repeats(piece, call)) return;
    if (call.text === NO_ARGUMENTS && call.said === 0 && opensObject(piece)) call.text = '';
    // After a colon, a comma or a bracket, the same opening is an object inside this one.
    const restarts =
      opensObject(piece) &&
      call.text !== '' &&
      text.startsWith(call.text) &&
      (call.isCumulative || !/[:,[]\s*$/.test(call.text));
    call.isCumulative ||= restarts;
    const added = restarts ? text.slice(call.text.length) : text;
    const isBehind = call.said < call.text.length;
    call.text += added;
    if (!call.name || call.said === call.text.length || (call.said === 0 && call.text === NO_ARGUMENTS)) return;
    this.say({ type: 'arguments', key: call, text: isBehind ? call.text : added });
    call.said = call.text.length;
  }

  #latest({ index, id }: Call): OpenCall | undefined {
    const isInPlace = (call: Call): boolean => typeof index !== 'number' || call.index === index;
    const named = id ? this.#calls.findLast((call) => call.id === id && isInPlace(call)) : undefined;
    return named ?? this.#calls.findLast(isInPlace);
  }
}
