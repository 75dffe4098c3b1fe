export interface Reply {
  status: number;
  contentType: string;
  frames: string[];
}

export const JSON_TYPE = 'application/json';
export const EVENT_STREAM_TYPE = 'text/event-stream';

const RAW_MARK = 'raw-json:';
const RAW_VALUE = new RegExp(`"${RAW_MARK}([0-9a-f]*)"`, 'g');

/** Stands in a reply for JSON text that must be written as it is. Node 20 has no `JSON.rawJSON`. */
export function rawJson(text: string): string {
  return RAW_MARK + Buffer.from(text).toString('hex');
}

export function toJson(value: object): string {
  return JSON.stringify(value).replace(RAW_VALUE, (_mark, hex: string) => Buffer.from(hex, 'hex').toString());
}

export function jsonReply(body: object, status = 200): Reply {
  return { status, contentType: JSON_TYPE, frames: [toJson(body)] };
}

export function streamReply(frames: string[]): Reply {
  return { status: 200, contentType: EVENT_STREAM_TYPE, frames };
}

export interface NamedEvent {
  type: string;
  [field: string]: unknown;
}

export function dataFrame(data: object): string {
  return `data: ${toJson(data)}\n\n`;
}

export function eventFrame(event: NamedEvent): string {
  return `event: ${event.type}\n${dataFrame(event)}`;
}
