export { ArchiveScreen as default } from "@/components/archive/archive-screen";
