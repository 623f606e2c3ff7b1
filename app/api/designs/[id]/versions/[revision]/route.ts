export { getVersion as GET, nameVersion as PUT } from "@/lib/server/http/routes";
