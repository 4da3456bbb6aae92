export { TransferScreen as default } from "@/components/transfer/transfer-screen";
