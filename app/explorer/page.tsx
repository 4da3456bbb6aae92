export { ExplorerScreen as default } from "@/components/explorer/explorer-screen";
