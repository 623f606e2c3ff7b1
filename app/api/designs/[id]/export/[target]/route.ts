export { getExport as GET } from "@/lib/server/http/export-route";
