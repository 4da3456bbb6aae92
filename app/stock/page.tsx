export { StockScreen as default } from "@/components/storage/stock-screen";
