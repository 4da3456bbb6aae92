export { OrdersScreen as default } from "@/components/workflows/orders-screen";
