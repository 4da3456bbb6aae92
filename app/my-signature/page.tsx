export { MySignatureScreen as default } from "@/components/people/my-signature-screen";
