export { DevicesScreen as default } from "@/components/devices/devices-screen";
