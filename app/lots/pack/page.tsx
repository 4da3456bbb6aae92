export { PackScreen as default } from "@/components/handling/screens/packing";
