export const MAX_MODEL_NAME = 256;
