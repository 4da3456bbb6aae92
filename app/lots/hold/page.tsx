export { HoldScreen as default } from "@/components/handling/screens/with-reason";
