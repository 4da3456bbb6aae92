export { WorkflowsScreen as default } from "@/components/workflows/workflows-screen";
