export { RestoresScreen as default } from "@/components/restore/restores-screen";
