export { RunsScreen as default } from "@/components/signing/runs-screen";
