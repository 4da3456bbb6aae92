export { StorageScreen as default } from "@/components/storage/storage-screen";
