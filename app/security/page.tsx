export { SecurityScreen as default } from "@/components/people/security-screen";
