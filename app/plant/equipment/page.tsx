export { EquipmentScreen as default } from "@/components/plant/equipment-screen";
