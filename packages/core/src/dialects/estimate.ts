const ASCII_TOKENS = 1 / 4;
const OTHER_TOKENS = 2 / 3;
/** About what one image or page costs; its base64 says little. */
const ATTACHMENT_TOKENS = 1500;
const ATTACHMENT = /^(data:[\w/+.-]+;base64,|[\w+/-]{2000})/;

/** A rough count, with a fraction so that the pieces of a stream add up. */
export function estimateText(text: string): number {
  let others = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 0x7f) others++;
  return (text.length - others) * ASCII_TOKENS + others * OTHER_TOKENS;
}

/** The same for all the text in a decoded JSON value, whatever its dialect. */
export function estimateJson(value: unknown): number {
  let tokens = 0;
  for (const pending = [value]; pending.length > 0; ) {
    const next = pending.pop();
    if (typeof next === 'string') tokens += ATTACHMENT.test(next) ? ATTACHMENT_TOKENS : estimateText(next);
    else if (typeof next === 'number') tokens += 1;
    else if (typeof next === 'object' && next !== null) for (const inner of Object.values(next)) pending.push(inner);
  }
  return tokens;
}
