export { PartsScreen as default } from "@/components/corrections/parts-screen";
