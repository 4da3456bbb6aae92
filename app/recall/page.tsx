export { RecallScreen as default } from "@/components/recall/recall-screen";
