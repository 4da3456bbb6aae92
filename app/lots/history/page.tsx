export { HistoryScreen as default } from "@/components/handling/screens/history";
