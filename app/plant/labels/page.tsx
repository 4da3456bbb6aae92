export { LabelSetupScreen as default } from "@/components/labels/setup-screen";
