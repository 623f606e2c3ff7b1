// For `prisma migrate diff`, which prints nothing without a URL although it never connects.
export default { datasource: { url: "file:unused.db" } };
