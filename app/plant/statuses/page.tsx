export { MachinesScreen as default } from "@/components/statuses/machines-screen";
