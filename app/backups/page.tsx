export { BackupsScreen as default } from "@/components/backups/backups-screen";
