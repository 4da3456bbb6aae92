export { MessagesScreen as default } from "@/components/workflows/messages-screen";
