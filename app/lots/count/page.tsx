export { CountScreen as default } from "@/components/handling/screens/with-amount";
