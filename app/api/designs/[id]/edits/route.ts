export { postEdits as POST } from "@/lib/server/http/routes";
