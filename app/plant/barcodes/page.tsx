export { BarcodesScreen as default } from "@/components/scanning/setup/barcodes-screen";
