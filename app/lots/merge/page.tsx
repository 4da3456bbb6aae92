export { MergeScreen as default } from "@/components/handling/screens/merge";
