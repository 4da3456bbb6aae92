export { TerminateScreen as default } from "@/components/handling/screens/with-reason";
