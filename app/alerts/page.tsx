export { AlertsScreen as default } from "@/components/alerts/alerts-screen";
