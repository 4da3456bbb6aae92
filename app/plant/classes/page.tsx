export { ClassesScreen as default } from "@/components/classes/classes-screen";
