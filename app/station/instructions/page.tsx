export { RunInstructionsScreen as default } from "@/components/instructions/run-instructions-screen";
