export { SignScreen as default } from "@/components/signing/sign-screen";
