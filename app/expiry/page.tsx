export { ExpiryScreen as default } from "@/components/expiry/expiry-screen";
