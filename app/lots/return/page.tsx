export { ReturnScreen as default } from "@/components/handling/screens/with-amount";
