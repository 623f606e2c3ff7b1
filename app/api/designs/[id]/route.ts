export { deleteDesign as DELETE, getDesign as GET, putDesign as PUT } from "@/lib/server/http/routes";
