export interface Reply {
  status: number;
  contentType: string;
  frames: string[];
}

export const JSON_TYPE = 'application/json';
export const EVENT_STREAM_TYPE = 'text/event-stream';

export function jsonReply(body: object, status = 200): Reply {
  return { status, contentType: JSON_TYPE, frames: [JSON.stringify(body)] };
}

export function streamReply(frames: string[]): Reply {
  return { status: 200, contentType: EVENT_STREAM_TYPE, frames };
}

export interface NamedEvent {
  type: string;
  [field: string]: unknown;
}

export function dataFrame(data: object): string {
  return `data: ${JSON.stringify(data)}\n\n`;
}

export function eventFrame(event: NamedEvent): string {
  return `event: ${event.type}\n${dataFrame(event)}`;
}
