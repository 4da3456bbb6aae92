export { StartScreen as default } from "@/components/handling/screens/start";
