export { PairedOnly as default } from "@/components/devices/paired-only";
