export { noRoute as DELETE, noRoute as GET, noRoute as POST, noRoute as PUT } from "@/lib/server/http/routes";
