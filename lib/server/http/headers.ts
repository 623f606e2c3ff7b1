import { randomBytes } from "node:crypto";

const EMBED = /^\/d\/\w+\/embed(\?|$)/;

/** For every response. Next takes the nonce from the policy and puts it on its own inline scripts. */
export function securityHeaders(url: string, development: boolean): Record<string, string> {
  const framable = EMBED.test(url);
  const nonce = randomBytes(16).toString("base64");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'wasm-unsafe-eval'${development ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    // Even * would keep the embed out of a sandboxed frame or a local file.
    ...(framable ? [] : ["frame-ancestors 'none'"]),
  ];
  return {
    "content-security-policy": policy.join("; "),
    ...(!framable && { "x-frame-options": "DENY" }),
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cross-origin-opener-policy": "same-origin",
    "permissions-policy": "camera=(), microphone=(), geolocation=()",
    // A design's address is its only protection.
    ...(/^\/(d|api)\//.test(url) && { "x-robots-tag": "noindex" }),
  };
}
