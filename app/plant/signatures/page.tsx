export { ScenariosScreen as default } from "@/components/scenarios/scenarios-screen";
