export { EquipmentScreen as default } from "@/components/resources/equipment-screen";
