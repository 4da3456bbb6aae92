export { TimersScreen as default } from "@/components/schedules/timers-screen";
