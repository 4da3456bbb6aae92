export { MoveScreen as default } from "@/components/handling/screens/move";
