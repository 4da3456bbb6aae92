export { RunScreen as default } from "@/components/signing/run-screen";
