export { LotsScreen as default } from "@/components/handling/screens/lots";
