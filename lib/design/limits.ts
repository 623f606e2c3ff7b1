export const LIMITS = {
  /** A file or a request body. */
  bytes: 10_000_000,
  /** Counted with shared groups expanded. */
  nodes: 20_000,
  /** Levels of submenu below a top-level menu. */
  depth: 16,
  /** Characters in a title or any other text. */
  text: 1_000,
  /** Languages that a design is translated into. */
  languages: 200,
  /** An attached PNG, before base64. */
  imageBytes: 64_000,
} as const;
