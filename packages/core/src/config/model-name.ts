export const MAX_MODEL_NAME = 256;

/** No name may hold these, whether a client or an admin gives it. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;
