export { NumberingScreen as default } from "@/components/numbering/numbering-screen";
