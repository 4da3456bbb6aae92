export { ReleaseScreen as default } from "@/components/handling/screens/with-reason";
