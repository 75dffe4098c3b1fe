import { type MediaPart, Unsuited } from './conversation.ts';

const DATA_URL = /^data:([^;,]*)[^,]*;base64,/;

/** `mediaType` is what to assume where the address does not say, such as `image/*`. */
export function mediaAt(url: string, mediaType: string, name?: string | null): MediaPart {
  const inline = DATA_URL.exec(url);
  if (!inline) return { type: 'media', mediaType, url };
  return {
    type: 'media',
    mediaType: inline[1] || mediaType,
    data: url.slice(inline[0].length),
    name: name ?? undefined,
  };
}

/** OpenAI's `file_data` is a data URL, or bare base64. */
export function fileOf(data: string, name: string | null | undefined): MediaPart {
  return mediaAt(data.startsWith('data:') ? data : `data:;base64,${data}`, 'application/pdf', name);
}

export function urlOf({ mediaType, data, url }: MediaPart): string {
  return url ?? `data:${mediaType};base64,${data}`;
}

export function isImage({ mediaType }: MediaPart): boolean {
  return mediaType.startsWith('image/');
}

export function storedElsewhere(field: string): Unsuited {
  return new Unsuited(`${field} names something stored with another kind of provider. Send the content itself.`);
}
