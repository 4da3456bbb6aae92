export { RolesScreen as default } from "@/components/people/roles-screen";
