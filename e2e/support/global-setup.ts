import { startServer } from "./server";

/** Starts the server that the specs share. */
export default async function globalSetup() {
  const server = await startServer({ port: Number(process.env.E2E_PORT ?? 0) });
  // Workers read the configuration again after this, and take their base URL from here.
  process.env.E2E_URL = server.url;
  const started = server.log.length;
  return async () => {
    await server.close();
    const rest = server.log.slice(started).replace(/^Designs are kept.*\n/, "");
    if (rest) console.error(`The server printed:\n${rest}`);
  };
}
