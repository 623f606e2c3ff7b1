export { restoreVersion as POST } from "@/lib/server/http/routes";
