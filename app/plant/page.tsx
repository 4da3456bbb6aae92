export { HubScreen as default } from "@/components/plant/hub-screen";
