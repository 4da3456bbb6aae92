export { PairScreen as default } from "@/components/devices/pair-screen";
