export { InstallScreen as default } from "@/components/install/install-screen";
