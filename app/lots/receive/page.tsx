export { ReceiveScreen as default } from "@/components/handling/screens/receive";
