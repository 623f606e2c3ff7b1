export { getChanges as GET } from "@/lib/server/http/routes";
