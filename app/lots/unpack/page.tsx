export { UnpackScreen as default } from "@/components/handling/screens/packing";
