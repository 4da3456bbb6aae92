export { SendingWithoutLogin as default } from "@/components/devices/sending-without-login";
