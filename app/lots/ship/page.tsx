export { ShipScreen as default } from "@/components/handling/screens/ship";
