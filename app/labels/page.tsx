export { LabelsScreen as default } from "@/components/labels/labels-screen";
