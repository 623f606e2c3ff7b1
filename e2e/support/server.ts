import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../lib/server/package-root";
import { temporaryDatabase } from "../../lib/server/testing/databases";

export const COMMAND = join(PACKAGE_ROOT, "dist", "menuwright.js");

export interface ServerOptions {
  /** By default a free one. */
  port?: number;
  /** By default a temporary SQLite file, which `close` removes. */
  databaseUrl?: string;
  /** Settings. Rate limits are off unless they are set here. */
  env?: Record<string, string>;
  command?: string;
}

/** A production server of the test's own. It keeps its address and its data when it is started again. */
export interface TestServer {
  url: string;
  pid: number;
  /** All that it has printed. */
  log: string;
  stop(signal?: NodeJS.Signals): Promise<void>;
  start(): Promise<void>;
  restart(): Promise<void>;
  /** Stops it for good. */
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const temporary = options.databaseUrl ? undefined : await temporaryDatabase();
  const env = {
    ...process.env,
    HOST: "127.0.0.1",
    DATABASE_URL: options.databaseUrl ?? temporary?.url,
    MENUWRIGHT_DESIGNS_PER_MINUTE: "0",
    MENUWRIGHT_WRITES_PER_MINUTE: "0",
    ...options.env,
  };
  let child: ChildProcess | undefined;
  const kill = () => child?.kill("SIGKILL");
  process.once("exit", kill);

  const server: TestServer = {
    url: "",
    pid: 0,
    log: "",
    async start() {
      const port = server.url ? new URL(server.url).port : String(options.port ?? 0);
      const started = spawn(process.execPath, [options.command ?? COMMAND, "serve", "--port", port], { env });
      const from = server.log.length;
      child = started;
      server.pid = started.pid!;
      server.url = await new Promise((resolve, reject) => {
        const hear = (chunk: Buffer) => {
          server.log += chunk;
          const url = /running at (\S+)\n/.exec(server.log.slice(from))?.[1];
          if (url) resolve(url);
        };
        started.stdout.on("data", hear);
        started.stderr.on("data", hear);
        started.once("close", () =>
          reject(new Error(`The server did not start:\n${server.log.slice(from)}`)),
        );
      });
    },
    async stop(signal = "SIGTERM") {
      if (child?.kill(signal)) await once(child, "close");
      child = undefined;
    },
    async restart() {
      await server.stop();
      await server.start();
    },
    async close() {
      await server.stop("SIGKILL");
      process.off("exit", kill);
      await temporary?.remove();
    },
  };
  await server.start().catch(async (error: unknown) => {
    await server.close();
    throw error;
  });
  return server;
}
