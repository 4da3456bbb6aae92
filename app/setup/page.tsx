export { SetupScreen as default } from "@/components/identity/setup-screen";
