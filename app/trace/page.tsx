export { TraceScreen as default } from "@/components/trace/trace-screen";
