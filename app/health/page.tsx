export { HealthScreen as default } from "@/components/monitoring/health-screen";
