export { ScrapScreen as default } from "@/components/handling/screens/with-amount";
