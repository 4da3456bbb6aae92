export { TagsScreen as default } from "@/components/restrictions/tags-screen";
