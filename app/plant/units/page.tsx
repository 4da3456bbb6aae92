export { UnitsScreen as default } from "@/components/plant/units-screen";
