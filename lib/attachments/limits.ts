export const MAX_ATTACHMENT_BYTES = 10 * 1024 * 1024;

/** No SVG: it can carry a script. */
export const ATTACHMENT_TYPES = [
  "application/pdf",
  "image/png",
  "image/jpeg",
  "image/gif",
  "image/webp",
  "image/heic",
  "image/heif",
  "image/avif",
];
