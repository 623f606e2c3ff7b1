export { checkKey as GET, replaceKey as POST } from "@/lib/server/http/routes";
