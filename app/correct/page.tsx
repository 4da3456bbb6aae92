export { CorrectScreen as default } from "@/components/corrections/correct-screen";
