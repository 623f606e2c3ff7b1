import type { IncomingHttpHeaders } from "node:http";
import { isIPv6 } from "node:net";

/** Set on every request as it arrives, over anything that was sent: routes cannot see the socket. */
export const CLIENT_HEADER = "x-menuwright-client";

/** One IPv6 subscriber has a whole /64. */
function network(address: string): string {
  const bare = address.replace(/^\[(.*)\](:\d+)?$/, "$1").replace(/^(?:::ffff:)?([\d.]+)(:\d+)?$/i, "$1");
  if (!isIPv6(bare)) return bare;
  const [head = [], tail = []] = bare.split("::").map((part) => (part ? part.split(":") : []));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  const prefix = groups.slice(0, 4).map((group) => parseInt(group, 16).toString(16));
  return `${prefix.join(":")}::/64`;
}

/** Names the client, and drops the forwarding headers unless there are proxies to have set them. */
export function identifyClient(headers: IncomingHttpHeaders, peer: string, proxies: number): void {
  if (proxies === 0) {
    for (const name of Object.keys(headers))
      if (/^(x-forwarded-|forwarded$)/.test(name)) delete headers[name];
  }
  // Each proxy appends the address that it heard from. Whatever is further left, the client could have written.
  const hops = [...String(headers["x-forwarded-for"] ?? "").split(/[\s,]+/), peer].filter(Boolean);
  headers[CLIENT_HEADER] = network(hops[Math.max(0, hops.length - 1 - proxies)] ?? "");
}
