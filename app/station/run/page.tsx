export { RunScreen as default } from "@/components/station/run-screen";
