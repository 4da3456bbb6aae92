export { LoginScreen as default } from "@/components/identity/login-screen";
