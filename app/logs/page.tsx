export { LogsScreen as default } from "@/components/logs/logs-screen";
