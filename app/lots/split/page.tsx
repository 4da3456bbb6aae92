export { SplitScreen as default } from "@/components/handling/screens/split";
