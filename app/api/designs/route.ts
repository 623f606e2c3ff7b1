export { createDesign as POST, noRoute as GET } from "@/lib/server/http/routes";
