export { InstructionsScreen as default } from "@/components/instructions/editor/instructions-screen";
