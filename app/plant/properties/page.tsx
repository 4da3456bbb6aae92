export { PropertiesScreen as default } from "@/components/properties/properties-screen";
