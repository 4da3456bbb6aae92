export { MaterialsScreen as default } from "@/components/plant/materials-screen";
