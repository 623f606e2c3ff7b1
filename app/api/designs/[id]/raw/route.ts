export { getRaw as GET } from "@/lib/server/http/routes";
