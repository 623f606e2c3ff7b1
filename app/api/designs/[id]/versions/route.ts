export { listVersions as GET } from "@/lib/server/http/routes";
